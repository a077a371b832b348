// A project from `nest new` has the test runner's functions as globals.
declare const it: typeof import('@jest/globals').it;
