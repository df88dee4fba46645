import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseJson } from './json'
import { patchJson } from './jsonPatch'
import { argumentCount, chipKindOf, componentOf, spansOf } from './richText'
import { clickOf, hoverOf, withClick, withHover } from './textEvents'
import { textRuns } from './textRuns'
import { patchesTo } from './valueEdits'

const english = { translate: (key) => (key === 'pair' ? '%s and %s' : undefined) }
const rewritten = (value) => componentOf(spansOf(value), value)
const letters = (value) =>
  textRuns(value, english).flatMap(({ text, style }) => text.split('').map((each) => [each, style]))

const { component } = fc.letrec((tie) => {
  const words = fc.constantFrom('', 'a', 'b c')
  const children = fc.array(tie('component'), { minLength: 1, maxLength: 3 })
  const style = { color: fc.constantFrom('red', '#123456'), bold: fc.boolean(), extra: children }
  return {
    component: fc.oneof(
      { maxDepth: 3 },
      words,
      children,
      fc.record({ text: words, ...style }, { requiredKeys: ['text'] }),
      fc.record(
        { translate: fc.constant('pair'), with: children, ...style },
        { requiredKeys: ['translate'] },
      ),
    ),
  }
})

test('any component looks the same after a trip through spans', () => {
  fc.assert(
    fc.property(component, (value) => {
      expect(letters(rewritten(value))).toEqual(letters(value))
    }),
    { seed: 1, numRuns: 400 },
  )
})

test.each([
  ['plain'],
  [{ text: 'bare' }],
  [{ type: 'text', text: 'a', font: 'my:font', note: [1] }],
  [{ sprite: 'block/mud', color: 'red' }],
  [{ text: '', note: 'on nothing' }],
  [{ text: 'a', extra: 'not a list' }],
  [['a', 5, null, [], { text: 'b', bold: false }]],
  [{ text: '', extra: [{ text: 'a', color: 'red' }, 'b'] }],
])('%j comes back as it went in', (value) => {
  expect(rewritten(value)).toEqual(value)
})

test('children inherit events and fonts, but not unknown keys', () => {
  const click_event = { action: 'run_command', command: 'say' }
  expect(spansOf({ text: 'a', note: 1, click_event, extra: ['b'] })).toEqual([
    { text: 'a', style: { note: 1, click_event } },
    { text: 'b', style: { click_event } },
  ])
})

test('a chip is edited as what the game reads it as', () => {
  expect(chipKindOf({ selector: '@s', translate: 'a' })).toBe('translate')
  expect(chipKindOf({ type: 'selector', selector: '@s', translate: 'a' })).toBe('selector')
  expect(chipKindOf({ translate: 5 })).toBeUndefined()
})

test('counts the arguments of a translation', () => {
  expect(['100%%s', '%s of %s', '%3$s %s'].map(argumentCount)).toEqual([0, 2, 3])
})

test.each([
  [
    '1.21.4',
    {
      clickEvent: { action: 'change_page', value: '2' },
      hoverEvent: { action: 'show_text', contents: 'Hi' },
    },
  ],
  [
    '1.21.5',
    {
      click_event: { action: 'change_page', page: 2 },
      hover_event: { action: 'show_text', value: 'Hi' },
    },
  ],
])('spells events for %s', (version, style) => {
  const click = { action: 'change_page', argument: '2' }
  const hover = { action: 'show_text', text: 'Hi' }
  expect(withHover(withClick({}, click, version), hover, version)).toEqual(style)
  expect([clickOf(style, version), hoverOf(style, version)]).toEqual([click, hover])
  expect(withHover(withClick(style, undefined, version), undefined, version)).toEqual({})
})

const patched = (text, value) => patchJson(text, patchesTo(parseJson(text).root, value, []))

test('writing a value leaves the text of its unchanged parts', () => {
  const shaded = { text: 'b', shadow_color: [1, 0, 0, 1] }
  expect(patched('["a",  {"shadow_color":[1.0,0,0,1.0],"text":"b"}]', ['a', 'new', shaded])).toBe(
    '["a",  "new", {"shadow_color":[1.0,0,0,1.0],"text":"b"}]',
  )
})

test('patches turn any component into any other', () => {
  fc.assert(
    fc.property(component, component, (before, after) => {
      expect(JSON.parse(patched(JSON.stringify(before, null, 2), after))).toEqual(after)
    }),
    { seed: 2, numRuns: 300 },
  )
})
