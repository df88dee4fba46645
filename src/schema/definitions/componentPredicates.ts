export { COMPONENT_PREDICATES, componentPredicates } from './itemsAndText'
