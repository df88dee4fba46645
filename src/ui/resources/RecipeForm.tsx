import type { ReactElement } from 'react'
import { readGrid } from '../../recipe/grid'
import { outlineOf, placeAt } from '../../schema/outline'
import type { Place } from '../../schema/place'
import { nodeAt } from '../../syntax/value'
import { NumberInput } from '../forms/controls/NumberControl'
import { FieldProblems } from '../forms/FieldProblems'
import { Fields } from '../forms/Fields'
import { useForm } from '../forms/formContext'
import { FormRow } from '../forms/Rows'
import { CraftingTable } from './CraftingTable'

const ON_THE_GRID = ['pattern', 'key', 'ingredients']

interface RecipeFormProps {
  readonly root: Place
  /** What a custom item's recipe makes, which its own form sets. */
  readonly made?: { readonly item: string; readonly count: number }
}

/** Crafting on a grid. Other types, and recipes too broken for the grid, get the plain form. */
export function RecipeForm({ root, made }: RecipeFormProps): ReactElement {
  const grid = readGrid(root.node, root.game.version)
  const hidden = [...(grid ? ON_THE_GRID : []), ...((made ?? grid) ? ['result'] : [])]
  const result = grid && !made ? placeAt(root, 'result') : undefined
  return (
    <>
      {grid && <CraftingTable root={root} saved={grid} made={made} />}
      {outlineOf(root)
        .parts.filter(({ name }) => hidden.includes(name) && !(result && name === 'result'))
        .map(({ name, place }) => (
          <FieldProblems key={name} place={place} />
        ))}
      {result && <Result place={result} />}
      <Fields
        place={root}
        label="Recipe"
        addLabel="Add a setting"
        filter={({ name }) => !hidden.includes(name)}
      />
    </>
  )
}

/** The count is always in view, even where the result is a bare id that has no room for one yet. */
function Result({ place }: { place: Place }): ReactElement {
  const { patch } = useForm()
  const { node, path } = place
  const count = nodeAt(node, ['count'])
  const setCount = (value: number | undefined): void => {
    const patches =
      node?.type === 'string'
        ? place.write({ id: node.value, count: value })
        : [{ set: [...path, 'count'], value }]
    patch(place, patches, true)
  }
  return (
    <>
      <FormRow
        label="Count"
        place={outlineOf(place).parts.find(({ name }) => name === 'count')?.place}
      >
        <NumberInput
          integer
          min={1}
          label="Count"
          placeholder="1"
          value={count?.type === 'number' ? count.value : undefined}
          onChange={setCount}
        />
      </FormRow>
      <Fields
        place={place}
        label="Makes"
        addLabel="Add to the result"
        filter={({ name }) => name !== 'count'}
      />
    </>
  )
}
