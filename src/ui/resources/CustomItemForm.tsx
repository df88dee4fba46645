import { Plus, Trash2 } from 'lucide-react'
import { useMemo, type ReactElement, type ReactNode } from 'react'
import type { GameData } from '../../game/gameData'
import { shortId, toResourceId, type ResourceId } from '../../game/resourceId'
import { atLeast } from '../../game/versions'
import type { GiveFields } from '../../mcfunction/writing/give'
import { componentsOf, craftingOf, readGiveCommand } from '../../recipe/customItem'
import type { GiveCommand } from '../../recipe/customItem'
import {
  editCustomItem,
  isRecipeStale,
  makeCraftable,
  removeCrafting,
  setItemComponents,
} from '../../recipe/customItemEdits'
import { schemaOfKind } from '../../schema/definitions'
import { componentPatch } from '../../schema/definitions/itemsAndText'
import { outlineOf } from '../../schema/outline'
import { rootPlace } from '../../schema/place'
import { useGameData } from '../../store/gameData'
import { applyEdit, notifyUndoable, useOpenPack, usePackFile } from '../../store/openPack'
import { useFileProblems } from '../../store/problems'
import { parseJson } from '../../syntax/json'
import { formatJson } from '../../syntax/jsonFormat'
import { patchJson, type JsonPatch } from '../../syntax/jsonPatch'
import { isJsonObject, toJsonValue } from '../../syntax/value'
import { CodeEditor } from '../code/CodeEditor'
import { GivePreview } from '../commandForms/GiveControls'
import { ItemDetailsFields } from '../commandForms/ItemDetailsFields'
import { Control } from '../forms/Control'
import { NumberInput } from '../forms/controls/NumberControl'
import { FileForm } from '../forms/FileForm'
import { FormProvider } from '../forms/FormProvider'
import { IdPicker } from '../forms/IdPicker'
import { FormRow, Rows } from '../forms/Rows'
import { WideForm } from '../forms/WideForm'
import { Button } from '../kit/Button'
import { Callout, Hint, Row, Stack } from '../kit/Layout'
import { RecipeForm } from './RecipeForm'
import css from './resources.module.css'

/** `ItemDetailsFields` edits these. */
const IN_DETAILS = ['custom_name', 'lore', 'enchantments']
const MAX_COUNT = 99

interface CustomItemFormProps {
  readonly id: ResourceId
  /** Of its give function. */
  readonly path: string
  readonly brokenAction: ReactNode
}

export function CustomItemForm({ id, path, brokenAction }: CustomItemFormProps): ReactElement {
  const game = useGameData()
  const text = usePackFile(path)?.text ?? ''
  const give = useMemo(() => readGiveCommand(text, game), [text, game])
  const problems = useFileProblems(path)
  if (!give) {
    return (
      <Callout tone="error" flush actions={brokenAction}>
        The give command of this item cannot be read, so it cannot be shown as a form.
      </Callout>
    )
  }
  const { fields } = give.form
  const set = (changes: Partial<GiveFields>): void => {
    applyEdit((pack) => editCustomItem(pack, game, id, changes))
  }
  return (
    <WideForm>
      {problems.map(({ severity, message }, index) => (
        <Callout key={index} tone={severity}>
          {message}
        </Callout>
      ))}
      <div className={css.item}>
        <Stack gap={8}>
          <FormRow
            label="Based on"
            help="It looks and acts like this item, but for what you change."
          >
            <IdPicker
              label="Based on"
              registry="item"
              game={game}
              value={toResourceId(fields.item)}
              onPick={(item) => set({ item })}
            />
          </FormRow>
          <FormRow label="How many">
            <NumberInput
              integer
              min={1}
              max={MAX_COUNT}
              label="How many"
              placeholder="1"
              value={fields.count === '' ? undefined : Number(fields.count)}
              onChange={(count) => set({ count: count?.toString() ?? '' })}
            />
          </FormRow>
          <ItemDetailsFields value={fields} onChange={set} game={game} />
        </Stack>
        <Stack gap={8}>
          <div className={css.preview}>
            <GivePreview fields={fields} game={game} />
          </div>
          <Hint>
            To get it in the game: <code>/function {id}/give</code>
          </Hint>
        </Stack>
      </div>
      {atLeast(game.version, '1.20.6') && <Components id={id} give={give} game={game} />}
      <Crafting id={id} give={give} game={game} />
    </WideForm>
  )
}

interface PartProps {
  readonly id: ResourceId
  readonly give: GiveCommand
  readonly game: GameData
}

function Components({ id, give, game }: PartProps): ReactElement {
  const text = useMemo(() => formatJson(componentsOf(give)), [give])
  const root = rootPlace(text, parseJson(text).root, componentPatch, game)
  const apply = (patches: readonly JsonPatch[], typingAt: string | undefined): void => {
    const components = toJsonValue(parseJson(patchJson(text, patches)).root)
    if (!isJsonObject(components)) return
    applyEdit((pack) => ({
      ...setItemComponents(pack, game, id, components),
      mergeKey: typingAt && id + typingAt,
    }))
  }
  const { parts } = outlineOf(root)
  return (
    <FormProvider onPatches={apply}>
      <h3 className={css.part}>Components</h3>
      <Hint>
        Make it food, a tool, unbreakable and more. The custom data tells it from other items.
      </Hint>
      <Rows parts={parts.filter(({ name }) => !IN_DETAILS.includes(shortId(name)))} />
      <Control place={root} label="Components" field={undefined} />
    </FormProvider>
  )
}

function Crafting({ id, give, game }: PartProps): ReactElement {
  const recipe = useOpenPack(({ pack }) => craftingOf(pack, id).recipe)
  const crafted = useOpenPack(({ pack }) => craftingOf(pack, id).function)
  const isStale = useOpenPack(({ pack }) => isRecipeStale(pack, game, id))
  const schema = schemaOfKind('recipe')
  const { item, count } = give.form.fields
  const removeRecipe = (): void => {
    if (applyEdit((pack) => removeCrafting(pack, id))) {
      notifyUndoable('Deleted the recipe, and the function that ran when it was crafted.')
    }
  }
  const update = (
    <Button onPress={() => applyEdit((pack) => editCustomItem(pack, game, id, {}))}>
      Update the recipe
    </Button>
  )
  return (
    <>
      <Row className={css.part}>
        <h3 className={css.heading}>Recipe</h3>
        {recipe ? (
          <Button variant="quiet" icon={Trash2} onPress={removeRecipe}>
            Remove recipe
          </Button>
        ) : (
          <Button icon={Plus} onPress={() => applyEdit((pack) => makeCraftable(pack, game, id))}>
            Add a recipe
          </Button>
        )}
      </Row>
      {isStale && (
        <Callout tone="warning" actions={update}>
          The recipe makes a different item than the give function gives.
        </Callout>
      )}
      {recipe && !atLeast(game.version, '1.20.6') && (
        <Hint>
          In this version the crafting table shows a knowledge book, which turns into the item when
          a player takes it.
        </Hint>
      )}
      {recipe && schema && (
        <FileForm path={recipe} schema={schema} editLabel="edit recipe">
          {(root) => <RecipeForm root={root} made={{ item, count: Number(count || 1) }} />}
        </FileForm>
      )}
      {crafted && (
        <>
          <h3 className={css.part}>When a player crafts it</h3>
          <Hint>Add your commands at the end. The revoke line lets it run again next time.</Hint>
          <div className={css.code}>
            <CodeEditor compact path={crafted} label="Commands when crafted" />
          </div>
        </>
      )}
    </>
  )
}
