// The plugin's one door into the runtime's source, so that the pattern grammar is written once.
export { formatPattern, formatSegment, shapeOf } from '../../../runtime/src/format.ts'
export { splitSegment } from '../../../runtime/src/match/split-segment.ts'
export { createMatcher } from '../../../runtime/src/match/matcher.ts'
export { createNode, insert, type Node } from '../../../runtime/src/match/trie.ts'
export { MAX_PATH_LENGTH } from '../../../runtime/src/match/url.ts'
export { normalizeBase, pathMaker } from '../../../runtime/src/path.ts'
export { isDotSegment, normalizePattern, parsePattern, type Segment, type Token } from '../../../runtime/src/pattern.ts'
export { compareSpecificity, isOptional } from '../../../runtime/src/specificity.ts'
