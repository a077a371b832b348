/** Sources import `./x.js`, as Node wants after a build; before one, the file is `./x.ts`. */
module.exports = (request, options) => {
  if (/^\..*\.js$/.test(request) && !options.basedir.includes('node_modules')) {
    try {
      return options.defaultResolver(request.replace(/\.js$/, '.ts'), options);
    } catch {
      // It is a JavaScript file after all.
    }
  }
  return options.defaultResolver(request, options);
};
