import { Plus } from 'lucide-react'
import type { ReactElement } from 'react'
import { readGrid } from '../../recipe/grid'
import { outlineOf, placeAt, placesOf } from '../../schema/outline'
import type { Place } from '../../schema/place'
import { nodeAt } from '../../syntax/value'
import { AddPart } from '../forms/AddPart'
import { Control } from '../forms/Control'
import { NumberInput } from '../forms/controls/NumberControl'
import { FieldProblems } from '../forms/FieldProblems'
import { Fields } from '../forms/Fields'
import formCss from '../forms/form.module.css'
import { useForm } from '../forms/formContext'
import { FormRow, Rows } from '../forms/Rows'
import { Button } from '../kit/Button'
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
  const { head, headField, parts } = outlineOf(place)
  const rest = parts.filter(({ name }) => name !== 'count')
  return (
    <>
      {head && (
        <FormRow label="Makes">
          <Control place={head} label="Item made" field={headField} />
        </FormRow>
      )}
      <FormRow label="Count">
        <NumberInput
          integer
          min={1}
          label="Count"
          placeholder="1"
          value={count?.type === 'number' ? count.value : undefined}
          onChange={setCount}
        />
      </FormRow>
      <FieldProblems place={place} except={placesOf(rest)} />
      <Rows parts={rest} />
      {node?.type === 'string' ? (
        <Button
          variant="link"
          icon={Plus}
          className={formCss.add}
          onPress={() => patch(place, place.write({ id: node.value, components: {} }))}
        >
          Add components
        </Button>
      ) : (
        <AddPart label="Add to the result" parts={rest} />
      )}
    </>
  )
}
