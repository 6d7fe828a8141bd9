#!/usr/bin/env node
import { main } from './cli/main.ts'
import { exitWhenWritten } from './cli/output.ts'

// A config that waits forever lets Node end, and that must not pass for success.
process.exitCode = 1
void main(process.argv.slice(2)).then(exitWhenWritten)
