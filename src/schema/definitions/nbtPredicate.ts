import { any, field, string, union } from '../build'
import type { Field } from '../schema'

export const nbtField: Field = field(
  'nbt',
  'NBT data',
  union(
    { label: 'As SNBT text', schema: string('snbt') },
    { label: 'As JSON', schema: any, since: '1.20.6', when: (node) => node.type === 'object' },
  ),
  { help: 'Data that it must have, such as {Health:20f}. Number types must match: 1 is not 1b.' },
)
