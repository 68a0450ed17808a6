export type { TextFieldProps, TextFieldType, TextSelection } from './props.js';
export { TextField } from './text-field.js';
