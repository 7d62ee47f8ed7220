#pragma once

#include <QCoreApplication>

#include "protocols/base/result.h"
#include "ui/motion/newest_work.h"
#include "ui/motion/source_view.h"

namespace servodesk::ui {

/// Opens and saves the text of a SourceView, and asks before one that is in no file is lost.
class SourceFile {
    Q_DECLARE_TR_FUNCTIONS(SourceFile)

public:
    struct Kind {
        QString openTitle;
        QString openFilter;
        QString notOpened;
        QString saveTitle;
        QString saveFilter;
        QString notSaved;
        QString usualName;
        QString replaceQuestion;
        QString lossWarning;
        /// Called on another thread.
        Result<std::string> (*read)(const std::string& path);
    };

    /// The file or example that was last opened or saved.
    struct Origin {
        QString path;  ///< or only a name to suggest
        std::string text;
    };

    SourceFile(SourceView& source, Kind kind, Scheduler& scheduler);

    const Origin& origin() const { return origin_; }
    void setOrigin(Origin origin) { origin_ = std::move(origin); }
    /// "plate.nc, edited"
    QString caption() const;

    // These three ask first if the present text would be lost.

    void askToOpen();
    void open(const std::string& path);
    void openExample(const Origin& example);

    void askToSave();

    Signal<> saved;

private:
    bool isInNoFile() const;
    void afterAskingToDrop(std::function<void()> proceed);
    void load(const std::string& path);
    void replaceText(const Result<Origin>& opened);

    SourceView& source_;
    Kind kind_;
    Origin origin_;
    bool wasEditedWhileReading_ = false;
    Subscription edited_;
    NewestWork<Result<std::string>> reading_;
};

}  // namespace servodesk::ui
