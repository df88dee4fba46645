/** The colour of glowing text in each dye. Without the glow it is much darker. */
export const DYE_TEXT_COLORS: Readonly<Record<string, string>> = {
  black: '#000000',
  white: '#ffffff',
  light_gray: '#d3d3d3',
  gray: '#808080',
  brown: '#8b4513',
  red: '#ff0000',
  orange: '#ff681f',
  yellow: '#ffff00',
  lime: '#bfff00',
  green: '#00ff00',
  cyan: '#00ffff',
  light_blue: '#9ac0cd',
  blue: '#0000ff',
  purple: '#a020f0',
  magenta: '#ff00ff',
  pink: '#ff69b4',
}

/** Our own stand-ins for the planks. */
export const WOOD_COLORS: Readonly<Record<string, string>> = {
  oak: '#b8945f',
  spruce: '#7a5a34',
  birch: '#d7c88b',
  jungle: '#b07d57',
  acacia: '#b5622f',
  dark_oak: '#4f3319',
  mangrove: '#7a3933',
  cherry: '#e3b4ad',
  pale_oak: '#e6dcd9',
  bamboo: '#c9b455',
  crimson: '#74384f',
  warped: '#33807c',
}
