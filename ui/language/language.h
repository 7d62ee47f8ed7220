#pragma once

#include <QLocale>
#include <QString>

#include "protocols/base/result.h"

namespace servodesk::ui {

/// "en" or "cs". `choice` is one of these, or anything else for the first of them that the system prefers.
QString languageFor(const QString& choice, const QLocale& system = QLocale::system());

/// Translates all text that is made while it lives. Numbers, files and servoctl stay as they are.
class Language {
public:
    explicit Language(const QString& code);
    ~Language();
    Language(const Language&) = delete;
    Language& operator=(const Language&) = delete;

    /// An error if the translation is missing, and the window is therefore in English.
    const Result<>& outcome() const { return outcome_; }

private:
    struct Catalogues;
    std::unique_ptr<Catalogues> catalogues_;
    Result<> outcome_;
};

}  // namespace servodesk::ui
