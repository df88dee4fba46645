/** Every kind of coloured text, with its colour in the light and the dark theme. */
export const TOKEN_COLORS = {
  comment: ['667069', '8b9690'],
  doc: ['3d6b52', '93b8a2'],
  command: ['8a2fb8', 'd2a0f5'],
  literal: ['1d5fb0', '86b9f7'],
  selector: ['0b7285', '5fd3dc'],
  resource: ['8a5600', 'f0c674'],
  property: ['1d5fb0', '9cc8f5'],
  string: ['14773f', '8fd6a4'],
  number: ['b4430e', 'f7a278'],
  boolean: ['b4430e', 'f7a278'],
  macro: ['bd2566', 'ff8fbb'],
  operator: ['59635e', 'a0aaa5'],
  name: ['1b211e', 'e9edeb'],
} as const

export type TokenName = keyof typeof TOKEN_COLORS
