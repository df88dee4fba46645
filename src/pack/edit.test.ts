import { describe, expect, test } from 'vitest'
import { packOf } from '../testing/packs'
import { Draft } from './edit'
import { History } from './history'

const A = 'data/demo/function/a.mcfunction'
const start = () => packOf('26.3', { [A]: 'a', 'b.txt': 'b', 'broken.json': '{"a":' })

describe('Draft', () => {
  test.each([
    ['demo:a', 'demo:a already exists'],
    ['My Pack:Boss Fight', 'Try my_pack:boss_fight'],
    ['demo:', 'Give it a name'],
    ['demo:../up', 'Give it a name'],
  ])('case 3: creating %s is refused', (id, reason) => {
    expect(() => new Draft(start()).create('function', id, '')).toThrow(reason)
  })

  test('case 3: moving onto a file is refused', () => {
    expect(() => new Draft(start()).move('b.txt', A)).toThrow('already exists')
  })

  test('broken JSON is not patched', () => {
    expect(() => new Draft(start()).patch('broken.json', { set: ['a'], value: 1 })).toThrow(
      'not valid JSON',
    )
  })

  test('sees its own writes and leaves the pack alone', () => {
    const draft = new Draft(start())
    const path = draft.create('function', draft.freeId('function', 'demo:a'), '')
    expect(draft.freeId('function', 'demo:a')).toBe('demo:a_3')
    expect(draft.pack.files.has(path)).toBe(false)
  })
})

describe('History', () => {
  /** Types each text at its time, then gives what each undo brings back. */
  function undoneTexts(...writes) {
    const pack = start()
    const history = new History(pack)
    for (const [text, time, key] of writes) {
      history.apply(new Draft(pack).write(A, text).toEdit('type', key), time)
    }
    const texts = []
    while (history.undoLabel) {
      history.undo()
      texts.push(pack.files.get(A).text)
    }
    return texts
  }

  test('quick edits with one key are one step', () => {
    expect(undoneTexts(['1', 0, 'k'], ['2', 900, 'k'], ['3', 1800, 'k'])).toEqual(['a'])
  })

  test('a pause, another key or no key starts a step', () => {
    const writes = [
      ['1', 0, 'k'],
      ['2', 5000, 'k'],
      ['3', 5001, 'j'],
      ['4', 5002],
      ['5', 5003],
    ]
    expect(undoneTexts(...writes)).toEqual(['4', '3', '2', '1', 'a'])
  })

  test('typing that cancels out leaves no step, and does not join the one before', () => {
    expect(undoneTexts(['1', 0, 'k'], ['a', 1, 'k'])).toEqual([])
    expect(undoneTexts(['1', 0], ['2', 1, 'k'], ['1', 2, 'k'], ['3', 3, 'k'])).toEqual(['1', 'a'])
  })

  test('an edit that changes nothing keeps redo, and a real one clears it', () => {
    const pack = start()
    const history = new History(pack)
    const write = (text) => history.apply(new Draft(pack).write(A, text).toEdit(text), 0)
    write('1')
    history.undo()
    expect([write('a'), history.redoLabel]).toEqual([[], '1'])
    expect([write('2'), history.redoLabel]).toEqual([[A], undefined])
  })
})
