#!/usr/bin/env node
import 'reflect-metadata';
import { commandGroups } from './command-groups.js';
import { runProgram } from './program.js';

await runProgram(commandGroups);
