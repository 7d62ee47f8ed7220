#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"
#include "ui/motion/source_file.h"

class QLabel;
class QPushButton;

namespace servodesk::ui {

class LinkButton;
class LineLog;
class Remark;

/// Edits and runs the project's recipe.
class RecipePage : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(RecipePage)

public:
    explicit RecipePage(const MotionContext& context);

    /// Into the editor, after a question if that drops text. It runs nothing.
    void open(const std::string& path);

private:
    /// What the page needs to know of a text.
    struct Checked {
        std::vector<motion::RecipeError> errors;
        core::ServoMask servos = 0;  ///< that it writes
        bool hasStatements = false;
    };

    static SourceFile::Kind fileKind();
    QLayout* makeToolbar();
    QWidget* makeExamples();
    QWidget* makeOutput();

    void followService();
    void keepEdits();
    void check();
    void showFindings();
    void reportUnseenFailure();
    void refresh() override;
    void showStatus(const QString& whyNotReady);
    void showOutput();
    core::ServoMask neededServos() const;
    /// Names those of them that are not open or not under control. Empty if there are none.
    QString missingAxes() const;

    void run();
    void stop();
    void claimAxes();
    Task<Done> takeControlOnContact(core::ServoMask servos);

    SourceView* source_;
    SourceFile file_;
    QPushButton* run_ = nullptr;
    QPushButton* stop_ = nullptr;
    QPushButton* open_ = nullptr;
    QWidget* examples_ = nullptr;
    QLabel* name_;
    Remark* status_;
    LinkButton* claim_;
    LineLog* printed_;
    LineLog* incidents_;

    Checked checked_;
    /// The service's recipe is this very text, so its lines and its outcome apply.
    bool isTheOneRun_ = false;
    bool wasRunning_ = false;
    bool isFailureShown_ = false;
    QString refusal_;
    std::vector<Subscription> subscriptions_;
    TaskScope claiming_;
    // A recipe and its G-code files can take seconds to compile.
    NewestWork<Checked> checking_{service().scheduler()};
    NewestWork<motion::CompiledRecipe> starting_{service().scheduler()};
};

}  // namespace servodesk::ui
