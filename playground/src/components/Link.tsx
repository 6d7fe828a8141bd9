import { Link as RouterLink } from 'react-router'
import { makeLinkComponent } from 'virtual:paths/react'

/** Checks its pattern and params like any typed link, and navigates through React Router. */
export const Link = makeLinkComponent({ component: RouterLink, hrefProp: 'to' })
