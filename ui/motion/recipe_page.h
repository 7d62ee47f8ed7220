#pragma once

#include <QCoreApplication>

#include "ui/motion/core_view.h"

class QLabel;
class QPushButton;

namespace servodesk::ui {

class LinkButton;
class LineLog;
class Remark;
class SourceView;

/// Edits and runs the project's recipe.
class RecipePage : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(RecipePage)

public:
    explicit RecipePage(const MotionContext& context);

    /// Into the editor, after a question if that drops text. It runs nothing.
    void open(const std::string& path);

private:
    QLayout* makeToolbar();
    QWidget* makeExamples();
    QWidget* makeOutput();

    /// The text is not that of the file or example that was last opened or saved.
    bool isInNoFile() const;
    void followService();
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
    void claimAxes();
    Task<Done> takeControlOnContact(core::ServoMask servos);
    void afterAskingToDrop(std::function<void()> proceed);
    void load(const std::string& text, const QString& name);
    void loadFile(const std::string& path);
    void askToOpen();
    void askToSave();

    SourceView* source_;
    QPushButton* run_ = nullptr;
    QPushButton* stop_ = nullptr;
    QPushButton* open_ = nullptr;
    QWidget* examples_ = nullptr;
    QLabel* name_;
    Remark* status_;
    LinkButton* claim_;
    LineLog* printed_;
    LineLog* incidents_;

    QString path_;  ///< or only a name to suggest
    std::string filedText_;
    std::vector<motion::RecipeError> errors_;
    core::ServoMask servos_ = 0;  ///< that the text writes
    bool hasStatements_ = false;
    /// The service's recipe is this very text, so its lines and its outcome apply.
    bool isTheOneRun_ = false;
    bool wasRunning_ = false;
    bool isFailureShown_ = false;
    QString refusal_;
    std::vector<Subscription> subscriptions_;
    TaskScope claiming_;
};

}  // namespace servodesk::ui
