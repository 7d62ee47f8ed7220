#include "ui/language/language.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>
#include <QTranslator>

#include "protocols/base/text.h"

namespace servodesk::ui {

/// A translator takes itself out of the application when it is destroyed.
struct Language::Catalogues {
    QTranslator ours;
    QTranslator qt;
};

QString languageFor(const QString& choice, const QLocale& system) {
    for (const QString& wanted : QStringList{choice} + system.uiLanguages()) {
        if (QString code = wanted.section(u'-', 0, 0); code == "en" || code == "cs") {
            return code;
        }
    }
    return "en";
}

Language::Language(const QString& code) : catalogues_(std::make_unique<Catalogues>()) {
    if (code == "en") {
        return;
    }
    const QString path = QDir::cleanPath(QCoreApplication::applicationDirPath() +
                                         "/../share/servodesk/translations/servodesk_" + code + ".qm");
    if (!catalogues_->ours.load(path)) {
        outcome_ = fail(Cause::File, Text::tr("The translation %1 cannot be read.").arg(path.toStdString()));
        return;
    }
    // Qt's own texts, such as those of the file dialog.
    if (catalogues_->qt.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&catalogues_->qt);
    }
    QCoreApplication::installTranslator(&catalogues_->ours);
}

Language::~Language() = default;

}  // namespace servodesk::ui
