import {
  Baseline,
  Bold,
  Italic,
  Languages,
  MousePointerClick,
  Plus,
  RemoveFormatting,
  Shuffle,
  Strikethrough,
  Underline,
  type LucideIcon,
} from 'lucide-react'
import type { ReactElement } from 'react'
import { Toolbar } from 'react-aria-components'
import {
  colorCode,
  styleOf,
  TEXT_FLAGS,
  type TextFlag,
  type TextStyle,
} from '../../../syntax/textRuns'
import { withKeys } from '../../../syntax/valueEdits'
import { IconButton } from '../../kit/Button'
import { CHIP_NAMES, PANEL_NAMES, type PanelName, type PanelProps } from './panelProps'
import css from './richText.module.css'
import { restyle, selectedStyles, selectSpan } from './textDocument'
import { hasFlag, toggleFlag } from './textView'

const FLAGS: readonly (readonly [TextFlag, string, LucideIcon])[] = [
  ['bold', 'Bold', Bold],
  ['italic', 'Italic', Italic],
  ['underlined', 'Underline', Underline],
  ['strikethrough', 'Strike through', Strikethrough],
  ['obfuscated', 'Obfuscate', Shuffle],
]
const NO_STYLE = Object.fromEntries([...TEXT_FLAGS, 'color'].map((key) => [key, undefined]))

interface TextToolbarProps extends Pick<PanelProps, 'view' | 'features' | 'open'> {
  readonly baseStyle: TextStyle
  readonly isPinned: boolean
}

export function TextToolbar(props: TextToolbarProps): ReactElement {
  const { view, features, open, baseStyle, isPinned } = props
  const color = colorCode(styleOf(selectedStyles(view.state)[0] ?? {}, baseStyle).color)
  const tool = (label: string, icon: LucideIcon, run: () => void, isOn?: boolean): ReactElement => (
    <IconButton
      key={label}
      label={label}
      icon={icon}
      preventFocusOnPress
      aria-pressed={isOn}
      className={css.tool}
      onPress={run}
    />
  )
  const opener = (panel: PanelName, icon: LucideIcon): ReactElement =>
    tool(PANEL_NAMES[panel], icon, () => {
      if (panel === 'events') view.run(selectSpan)
      open(panel)
    })
  return (
    <Toolbar aria-label="Text style" className={css.toolbar} data-pinned={isPinned || undefined}>
      <span className={css.colorTool}>
        {opener('color', Baseline)}
        <i style={{ background: color ?? '#fff' }} />
      </span>
      {FLAGS.map(([flag, label, icon]) =>
        tool(
          label,
          icon,
          () => view.run((state) => toggleFlag(state, flag, baseStyle)),
          hasFlag(view.state, flag, baseStyle),
        ),
      )}
      {tool('Clear the style', RemoveFormatting, () =>
        view.run((state) => restyle(state, (style) => withKeys(style, NO_STYLE))),
      )}
      {features.includes('translate') && opener('translate', Languages)}
      {features.some((each) => each !== 'translate' && each in CHIP_NAMES) &&
        opener('insert', Plus)}
      {(features.includes('click') || features.includes('hover')) &&
        opener('events', MousePointerClick)}
    </Toolbar>
  )
}
