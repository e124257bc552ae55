/** Where a point of a board comes to lie after quarter turns clockwise. `last` is the highest coordinate. */
export function rotated([column, row]: [number, number], last: number, rotation: number): [number, number] {
  return rotation > 0 ? rotated([last - row, column], last, rotation - 1) : [column, row];
}
