import { SquareArrowOutUpRight, SquareTerminal } from 'lucide-react'
import type { ReactElement } from 'react'
import { createRewardFunction } from '../../../advancement/rewards'
import { toResourceId } from '../../../game/resourceId'
import { findResource } from '../../../pack/resources'
import { placeAt } from '../../../schema/outline'
import type { Place } from '../../../schema/place'
import { applyEdit, openPack, useOpenPack } from '../../../store/openPack'
import { show } from '../../../store/route'
import { stringAt } from '../../../syntax/value'
import { CodeEditor } from '../../code/CodeEditor'
import { Fields } from '../../forms/Fields'
import { Button, IconButton } from '../../kit/Button'
import { OnceInView } from '../../kit/OnceInView'
import { Section } from '../../kit/Section'
import { CommandRewards } from './CommandRewards'
import css from './inspector.module.css'

export function RewardsSection({ root, id }: { root: Place; id: string }): ReactElement | null {
  const named = stringAt(root.node, 'rewards', 'function')
  const reward = named && toResourceId(named)
  const path = useOpenPack(({ pack }) => reward && findResource(pack, 'function', reward))
  const rewards = placeAt(root, 'rewards')
  if (!rewards) return null
  return (
    <Section title="Rewards">
      <CommandRewards id={id} path={path || undefined} />
      <Fields place={rewards} label="Rewards" addLabel="Add loot or recipes" />
      {path ? (
        <div className={css.card}>
          <div className={css.cardHeader}>
            <code className={css.cardTitle}>{reward}</code>
            <IconButton
              icon={SquareArrowOutUpRight}
              label="Open in Functions"
              onPress={() => show('functions', reward)}
            />
          </div>
          <OnceInView className={css.editor}>
            <CodeEditor compact path={path} label="Reward commands" />
          </OnceInView>
        </div>
      ) : (
        <Button
          icon={SquareTerminal}
          onPress={() => applyEdit((pack) => createRewardFunction(pack, id, openPack().namespace))}
        >
          {reward ? `Create ${reward}` : 'Write a reward function'}
        </Button>
      )}
    </Section>
  )
}
