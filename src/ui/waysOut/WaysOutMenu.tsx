import { ChevronDown } from 'lucide-react'
import { useEffect, type ReactElement } from 'react'
import { IconButton } from '../kit/Button'
import { Menu, MenuItem } from '../kit/Menu'
import { PaperDialog } from './PaperDialog'
import { closeWayOut, useWayOut, WAYS_OUT } from './waysOut'
import { WorldDialog } from './WorldDialog'

export function WaysOutMenu(): ReactElement {
  const { dialog } = useWayOut()
  useEffect(() => closeWayOut, [])
  return (
    <>
      <Menu trigger={<IconButton variant="primary" icon={ChevronDown} label="More ways out" />}>
        {WAYS_OUT.map(({ label, detail, icon, run }) => (
          <MenuItem key={label} label={label} detail={detail} icon={icon} onAction={run} />
        ))}
      </Menu>
      {dialog === 'world' && <WorldDialog />}
      {dialog === 'paper' && <PaperDialog />}
    </>
  )
}
