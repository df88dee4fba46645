import { any, field, named, string, union } from '../build'
import type { Field, Schema } from '../schema'

const nbtTest: Schema = union(
  { label: 'As SNBT text', schema: string('snbt') },
  { label: 'As JSON', schema: any, since: '1.20.6', when: (node) => node.type === 'object' },
)

export const nbtField: Field = field('nbt', 'NBT data', nbtTest, {
  help: 'Data that it must have, such as {Health:20f}. Number types must match: 1 is not 1b.',
})

export const entityNbtField: Field = { ...nbtField, schema: named('entityTest', nbtTest) }
export const blockNbtField: Field = { ...nbtField, schema: named('blockTest', nbtTest) }
