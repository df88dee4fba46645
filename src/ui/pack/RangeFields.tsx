import type { ReactElement } from 'react'
import { GAME_VERSIONS, packFormatOf, releasesOf } from '../../game/versions'
import { rangeOfVersions, withEnd } from '../../pack/metaFormats'
import type { FormatRange } from '../../pack/packMeta'
import { Select } from '../kit/Select'

interface RangeFieldsProps {
  readonly range: FormatRange | undefined
  readonly onChange: (range: FormatRange) => void
}

/** Two fields, for a grid or a row. An end that no version here stands for is shown and kept. */
export function RangeFields({ range, onChange }: RangeFieldsProps): ReactElement {
  return (
    <>
      {(['min', 'max'] as const).map((end) => (
        <Select
          key={end}
          label={end === 'min' ? 'From version' : 'To version'}
          options={GAME_VERSIONS.toReversed().map((value) => {
            const releases = releasesOf(value).split(' – ')
            const label = releases.at(end === 'min' ? 0 : -1) ?? value
            return { value, label, detail: `format ${packFormatOf(value)[0]}` }
          })}
          value={GAME_VERSIONS.find((each) => packFormatOf(each)[0] === range?.[end][0])}
          placeholder={range && `Format ${range[end][0]}`}
          onChange={(version) =>
            onChange(range ? withEnd(range, end, version) : rangeOfVersions(version))
          }
        />
      ))}
    </>
  )
}
