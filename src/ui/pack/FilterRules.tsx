import { Plus, Trash2 } from 'lucide-react'
import type { ReactElement } from 'react'
import { isPattern } from '../../analysis/meta/filter'
import { addFilterRule, removeFilterRule, setFilterPattern } from '../../pack/metaEdits'
import { metaList, PACK_META } from '../../pack/packMeta'
import { applyEdit, usePackFile } from '../../store/openPack'
import { isJsonObject } from '../../syntax/value'
import { Button, IconButton } from '../kit/Button'
import { Hint, Row } from '../kit/Layout'
import { ParsedField } from '../kit/ParsedField'
import { MetaProblems } from './MetaProblems'
import css from './PackScreen.module.css'

const PATTERNS = [
  { key: 'namespace', label: 'In namespace', placeholder: 'Every namespace' },
  { key: 'path', label: 'Paths that match', placeholder: 'Every file' },
] as const

export function FilterRules(): ReactElement {
  const rules = metaList(usePackFile(PACK_META), 'filter')
  const set = (index: number, key: 'namespace' | 'path', text: string): string | undefined => {
    if (!isPattern(text)) return 'This is not a regular expression. Check its brackets.'
    applyEdit((pack) => setFilterPattern(pack, index, key, text))
    return undefined
  }
  return (
    <>
      <Hint>
        Hides files of the game and of packs below this one. Both fields are regular expressions:{' '}
        <code>minecraft</code> and <code>^advancement/</code> hide the game’s own advancements.
      </Hint>
      {rules.map((rule, index) => (
        <div key={index} role="group" aria-label={`Rule ${index + 1}`} className={css.entry}>
          <div className={css.rule}>
            {PATTERNS.map(({ key, ...texts }) => {
              const pattern = isJsonObject(rule) ? rule[key] : undefined
              return (
                <ParsedField
                  key={key}
                  {...texts}
                  code
                  onBlurOnly
                  value={typeof pattern === 'string' ? pattern : ''}
                  onText={(text) => set(index, key, text)}
                />
              )
            })}
            <IconButton
              icon={Trash2}
              label="Remove rule"
              onPress={() => applyEdit((pack) => removeFilterRule(pack, index))}
            />
          </div>
          <MetaProblems at={['filter', 'block', index]} />
        </div>
      ))}
      <MetaProblems at={['filter']} except={rules.map((_, at) => ['filter', 'block', at])} />
      <Row>
        <Button icon={Plus} onPress={() => applyEdit(addFilterRule)}>
          Add rule
        </Button>
      </Row>
    </>
  )
}
