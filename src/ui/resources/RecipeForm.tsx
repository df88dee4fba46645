import type { ReactElement } from 'react'
import { readGrid } from '../../recipe/grid'
import { outlineOf } from '../../schema/outline'
import type { Place } from '../../schema/place'
import { FieldProblems } from '../forms/FieldProblems'
import { Fields } from '../forms/Fields'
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
  const hidden = [...(grid ? ON_THE_GRID : []), ...(made ? ['result'] : [])]
  return (
    <>
      {grid && <CraftingTable root={root} saved={grid} made={made} />}
      {outlineOf(root)
        .parts.filter(({ name }) => hidden.includes(name))
        .map(({ name, place }) => (
          <FieldProblems key={name} place={place} />
        ))}
      <Fields
        place={root}
        label="Recipe"
        addLabel="Add a setting"
        filter={({ name }) => !hidden.includes(name)}
      />
    </>
  )
}
