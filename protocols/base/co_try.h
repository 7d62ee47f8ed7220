#pragma once

#include "protocols/base/result.h"
#include "protocols/base/task.h"

// Inside a task that returns a Result: await another, and pass its error on. These are macros because
// only the coroutine itself can co_return. They also keep temporaries out of the co_await (see task.h).

#define CO_TRY(...)                                   \
    do {                                              \
        const auto triedTask = (__VA_ARGS__);         \
        const auto tried = co_await triedTask;        \
        if (!tried) {                                 \
            co_return servodesk::fail(tried.error()); \
        }                                             \
    } while (false)

/// Declares `name` as the value of a successful task.
#define CO_TRY_VALUE(name, ...)                          \
    const auto name##Task = (__VA_ARGS__);               \
    const auto name##Result = co_await name##Task;       \
    if (!name##Result) {                                 \
        co_return servodesk::fail(name##Result.error()); \
    }                                                    \
    const auto& name = *name##Result  // NOLINT(bugprone-macro-parentheses): it is a declaration.

/// The same for a Result that needs no waiting.
#define CO_CHECK(...)                                        \
    do {                                                     \
        if (const auto& checked = (__VA_ARGS__); !checked) { \
            co_return servodesk::fail(checked.error());      \
        }                                                    \
    } while (false)
