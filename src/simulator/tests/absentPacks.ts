// A test that waits in vain for another pack's setup says nothing of this pack.
import { namespaceOf, toResourceId } from '../../game/resourceId'
import { mergedTag } from '../../pack/libraries'
import type { LoadedData } from '../world/loadedData'
import type { TestFile } from './testFile'

/** Read from the text, so that macro lines count too. */
const CALL = /\bfunction (#?)([\w.-]+:[\w./-]*)/g

/** Namespaces that no pack has, and that a function tag lists as optional. That tells them from typing errors. */
function absentNamespaces(data: LoadedData): Set<string> {
  const tags = data.ids('tag/function')
  const present = new Set([...data.ids('function'), ...tags].map((id) => namespaceOf(id)))
  const entries = tags.flatMap((id) => mergedTag(data.pack, 'tag/function', id) ?? [])
  const optional = entries.filter(({ isRequired }) => !isRequired).map(({ id }) => namespaceOf(id))
  return new Set(optional.filter((namespace) => !present.has(namespace)))
}

/** The first function or tag of an absent pack that the test may call, at any depth. */
export function absentCall({ lines }: TestFile, data: LoadedData): string | undefined {
  const absent = absentNamespaces(data)
  const texts = new Set(absent.size > 0 ? lines.map(({ text }) => text) : [])
  for (const text of texts) {
    for (const [, hash, written = ''] of text.matchAll(CALL)) {
      const id = toResourceId(written)
      if (absent.has(namespaceOf(id))) return `${hash}${id}`
      for (const member of hash ? (data.tag('function', id) ?? []) : [id])
        for (const line of data.function(member)?.lines ?? []) texts.add(line.text)
    }
  }
  return undefined
}
