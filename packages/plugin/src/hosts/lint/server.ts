// The process that holds the apps for a linter. It gets one request at a time.
import { messageOf } from '../../support/errors.ts'
import { LintedApps } from './linted-apps.ts'
import type { Crash, DigestRequest, LintRequest } from './protocol.ts'

const apps = new LintedApps()

process.on('message', (request: LintRequest | DigestRequest) => {
  void (request.kind === 'lint' ? apps.lint(request) : apps.digest(request))
    .catch((error): Crash => ({ crash: messageOf(error) }))
    // Under a key, since an app's config may send messages of its own.
    .then((typedPathsReply) => process.send!({ typedPathsReply }))
})
process.on('disconnect', () => process.exit())
