import { Plus, Trophy, Zap } from 'lucide-react'
import type { ReactElement } from 'react'
import { Resources } from '../../pack/resources'
import { useOpenPack } from '../../store/openPack'
import { returnTo } from '../../store/route'
import { Button } from '../kit/Button'
import { counted } from '../kit/counted'
import { Callout, EmptyState } from '../kit/Layout'
import { askToAdd, openDialog } from './treeActions'

export function NoTabs(): ReactElement {
  return (
    <>
      <OtherContent />
      <EmptyState
        icon={Trophy}
        title="Start your first advancement tab"
        actions={
          <>
            <Button variant="primary" icon={Plus} onPress={() => askToAdd()}>
              New tab
            </Button>
            <Button variant="quiet" onPress={() => openDialog({ kind: 'addUnder' })}>
              Add to the game’s tabs
            </Button>
            <Button variant="quiet" icon={Zap} onPress={() => openDialog({ kind: 'addHook' })}>
              New event hook
            </Button>
          </>
        }
      >
        A tab is a page in the game’s advancement screen. Name it, then grow a tree of goals and
        rewards from its first advancement.
      </EmptyState>
    </>
  )
}

/** Every pack opens here, and an empty screen would look as if its import had failed. */
function OtherContent(): ReactElement | null {
  const functions = useOpenPack(({ pack }) => pack.view(Resources).of('function').size)
  const files = useOpenPack(({ pack }) => pack.files.size)
  // A new pack has its pack.mcmeta, and perhaps an icon.
  if (functions === 0 && files <= 2) return null
  const [screen, content] =
    functions > 0
      ? (['functions', counted(functions, 'function')] as const)
      : (['files', counted(files, 'file')] as const)
  return (
    <Callout
      tone="info"
      flush
      actions={<Button onPress={() => returnTo(screen)}>Open {content}</Button>}
    >
      This pack has no advancements. What it does have is on the other screens.
    </Callout>
  )
}
