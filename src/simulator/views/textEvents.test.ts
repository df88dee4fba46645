import { expect, test } from 'vitest'
import { textRuns } from '../../syntax/textRuns'
import { clickOf, hoverOf } from './textEvents'

const run = (command: string) => ({ action: 'run_command', command })

test('an event reaches children and later members of a list, until one has its own', () => {
  const text = [
    { text: 'a', click_event: run('one'), hover_event: { action: 'show_text', value: 'tip' } },
    'b',
    { text: 'c', click_event: run('two'), extra: ['d'] },
  ]
  const runs = textRuns(text, { translate: () => undefined })
  expect(runs.map(({ events }) => clickOf(events, '26.3')?.value).join()).toBe('one,one,two,two')
  expect(hoverOf(runs[3]?.events, '26.3')).toEqual({ text: 'tip' })
})

test('only the spelling of the version counts', () => {
  const old = { clickEvent: { action: 'run_command', value: '/say hi' } }
  expect(clickOf(old, '1.21.4')).toEqual({ action: 'run_command', value: '/say hi' })
  expect(clickOf(old, '1.21.5')).toBeUndefined()
  expect(clickOf({ click_event: run('say hi') }, '1.21.4')).toBeUndefined()
})

test('a link leads only to the web', () => {
  const link = (url: string) => clickOf({ click_event: { action: 'open_url', url } }, '26.3')
  expect(link('https://example.com')?.value).toBe('https://example.com')
  expect(link('javascript:void 0')).toBeUndefined()
})
