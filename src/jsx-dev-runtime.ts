// What the compiler calls in development builds.
export { Fragment, jsx as jsxDEV, type JSX } from './jsx-runtime.js';
