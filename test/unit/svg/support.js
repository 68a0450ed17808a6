export const file = (content, attributes = 'viewBox="0 0 100 100"') =>
  `<svg xmlns="http://www.w3.org/2000/svg" ${attributes}>${content}</svg>`;

export const repeat = (count, make) => Array.from({ length: count }, (_, i) => make(i)).join('');

export const DOT = '<circle id="dot" r="5"/>';
