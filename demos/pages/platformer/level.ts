/** The side of a tile, in the art's pixels, which are the game's units. */
export const TILE = 16;

/** `#` is ground, `=` a plank, `^` spikes, `o` a coin, `s` a slime, `P` the start and `F` the flag. */
const MAP = [
  '                                                                        ',
  '                                                                        ',
  '                                  ooo                                   ',
  '                                 =====               o o                ',
  '                 ooo                                =====               ',
  '                =====        ===         o                           F  ',
  '        oo                              ===     ===         oo     #####',
  '       ====   #          o                                 ====  #######',
  '  P          ##    s    ###       s  o         s      ^^        ########',
  '#####################  #######  ########  ###############   ############',
  '#####################  #######  ########  ###############   ############',
];

export const WIDTH = MAP[0].length * TILE;
export const HEIGHT = MAP.length * TILE;

export const tileAt = (x: number, y: number): string =>
  MAP[Math.floor(y / TILE)]?.[Math.floor(x / TILE)] ?? ' ';

/** The top left corner of each tile that has one of these marks. */
export function find(marks: string): { x: number; y: number; mark: string }[] {
  return MAP.flatMap((row, line) =>
    [...row].flatMap((mark, column) =>
      marks.includes(mark) ? { x: column * TILE, y: line * TILE, mark } : [],
    ),
  );
}
