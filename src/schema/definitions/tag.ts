import { boolean, field, id, list, named, object, required, union } from '../build'
import type { Schema } from '../schema'

export function tagOf(registry: string): Schema {
  const member = id(registry, 'allowed')
  const entry = union(
    { label: 'Id', schema: member },
    {
      label: 'Optional id',
      schema: object(required('id', 'Id', member), field('required', 'Required', boolean)),
    },
  )
  const file = object(
    field('replace', 'Replace what other packs list', boolean, {
      default: false,
      usual: true,
      help: 'On: what the game and lower packs put in this tag is dropped. Off: this adds to it.',
    }),
    required('values', 'Members', list('member', entry)),
  )
  return named(`tagFile/${registry}`, file)
}
