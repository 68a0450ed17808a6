export type { Alignment, Arrangement, BoxAlignment, ColumnAlignment, RowAlignment } from './alignment.js';
export { Box, type BoxProps } from './box.js';
export { Column, type ColumnProps } from './column.js';
export type { LayoutProps, Length, Padding, SizeProps } from './layout-props.js';
export { Row, type RowProps } from './row.js';
export { Spacer, type SpacerProps } from './spacer.js';
export type { NodeOrRef } from './node-space.js';
export { useBounds, type UseBoundsOptions } from './use-bounds.js';
