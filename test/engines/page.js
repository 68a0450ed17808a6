// Runs in the browser: the tests' usual page, which here must also keep its own errors.
import '../support/page.js';

window.errors = [];
const { error } = console;
console.error = (...parts) => (window.errors.push(parts.join(' ')), error(...parts));
addEventListener('error', (event) => window.errors.push(event.message));
addEventListener('unhandledrejection', (event) => window.errors.push(`${event.reason}`));
