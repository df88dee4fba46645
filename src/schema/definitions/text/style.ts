import { boolean, computed, field, float, int, oneOf, string, union } from '../../build'
import type { Case, Field, Schema } from '../../schema'
import type { Recursive } from '../recursive'
import { stringRule } from '../rules'
import { assetId, exactly } from '../values'
import { defineDialog } from './dialog'
import { clickCases, defineClickEvent, defineHoverEvent } from './events'

const namedColour = oneOf(
  ...'white gray dark_gray black red dark_red gold yellow green dark_green'.split(' '),
  ...'aqua dark_aqua blue dark_blue light_purple dark_purple'.split(' '),
)

const hexColour: Schema = {
  ...string(),
  initial: '#ffffff',
  rule: stringRule(
    (text) => /^#0*[\da-f]{1,6}$/i.test(text),
    'A colour code is # and six hexadecimal digits, such as #ff8800.',
  ),
}

const colour = union(
  {
    label: 'By name',
    schema: namedColour,
    when: (node) => node.type === 'string' && !node.value.startsWith('#'),
  },
  { label: 'By code', schema: hexColour },
)

const shadowColour = union(
  { label: 'One number', schema: int() },
  { label: 'Red, green, blue and opacity from 0 to 1', schema: exactly(4, 'Channel', float()) },
)

/** A click may show a dialog, whose buttons are clicks. */
export function clicksAndDialog(recursive: Recursive): { clicks: Case[]; dialog: Schema } {
  const clicks = clickCases(computed(() => dialog))
  const dialog: Schema = defineDialog(recursive, clicks)
  return { clicks, dialog }
}

export function styleFields(recursive: Recursive): Field[] {
  const click = defineClickEvent(clicksAndDialog(recursive).clicks)
  const hover = defineHoverEvent(recursive)
  return [
    field('color', 'Colour', colour, { mistakenAs: ['colour'] }),
    field('bold', 'Bold', boolean),
    field('italic', 'Italic', boolean, { mistakenAs: ['italics'] }),
    field('underlined', 'Underlined', boolean, { mistakenAs: ['underline'] }),
    field('strikethrough', 'Struck through', boolean),
    field('obfuscated', 'Scrambled', boolean),
    field('font', 'Font', assetId),
    field('shadow_color', 'Shadow colour', shadowColour, {
      since: '1.21.4',
      help: 'Opacity, red, green and blue in one number. 0 is no shadow.',
    }),
    field('insertion', 'On shift-click', string(), { help: 'Typed into the reader’s chat box.' }),
    field('clickEvent', 'On click', click, { until: '1.21.4' }),
    field('click_event', 'On click', click, { since: '1.21.5' }),
    field('hoverEvent', 'On hover', hover, { until: '1.21.4' }),
    field('hover_event', 'On hover', hover, { since: '1.21.5' }),
  ]
}
