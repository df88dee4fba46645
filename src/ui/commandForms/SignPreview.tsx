import type { CSSProperties, ReactElement } from 'react'
import { isOnWall, type SignFields } from '../../mcfunction/writing/sign'
import type { SignSide } from '../../mcfunction/writing/signText'
import { plainText } from '../../syntax/textRuns'
import { GameText } from '../kit/GameText'
import css from './commandForms.module.css'
import type { PreviewProps } from './formProps'
import { DYE_TEXT_COLORS, WOOD_COLORS } from './signColors'

function inkOf({ color, glows }: SignSide): CSSProperties {
  const bright = DYE_TEXT_COLORS[color] ?? '#000000'
  const dark = `color-mix(in srgb, ${bright} 40%, black)`
  if (!glows) return { color: dark }
  const outline = color === 'black' ? '#f0ebcc' : dark
  const offsets = ['1px 1px', '-1px 1px', '1px -1px', '-1px -1px']
  return { color: bright, textShadow: offsets.map((offset) => `${offset} ${outline}`).join() }
}

export function SignPreview({ fields, game }: PreviewProps<SignFields>): ReactElement {
  const { wood, mount, front, back } = fields
  const hasBack = back.lines.some(({ text }) => plainText(text, game) !== '')
  const isHanging = mount.includes('hanging')
  return (
    <div className={css.signs} style={{ color: WOOD_COLORS[wood] ?? WOOD_COLORS.oak }}>
      {(hasBack ? [front, back] : [front]).map((side, index) => (
        <div key={index} className={css.sign} data-hanging={isHanging || undefined}>
          {isHanging && <div className={css.chains} data-bar={isOnWall(mount) || undefined} />}
          <div className={css.board}>
            {side.lines.map(({ text }, at) => (
              <div key={at} style={inkOf(side)}>
                <GameText text={text} game={game} />
              </div>
            ))}
          </div>
          {mount === 'sign' && <div className={css.post} />}
          {hasBack && <span className={css.side}>{index === 0 ? 'Front' : 'Back'}</span>}
        </div>
      ))}
    </div>
  )
}
