#pragma once

#include <QCoreApplication>

#include "app/motion/tgm_ini.h"
#include "ui/motion/core_view.h"

class QPushButton;

namespace servodesk::ui {

class DeliberateCombo;
class Remark;
class SourceView;

/// Edits TGM.INI. The core and the project get the text only on Apply.
class ConfigurationPage : public CoreView {
    Q_DECLARE_TR_FUNCTIONS(ConfigurationPage)

public:
    explicit ConfigurationPage(const MotionContext& context);

    /// The entries' data are microseconds.
    static void offerCycleTimes(DeliberateCombo& list);

    /// Neither applied nor saved to a file.
    bool hasUnkeptEdits() const;
    /// Back to the text in force.
    void revert();
    /// Into the editor, after a question if that drops edits. It applies nothing.
    void open(const std::string& path);
    /// The editor's text.
    const std::string& draft() const;
    void setDraft(const std::string& text);

private:
    QLayout* makeToolbar();
    bool isApplied() const;
    bool hasErrors() const;

    void followService();
    void check();
    void refresh() override;

    void choose(int core::Settings::* setting, int value);
    void askToApply();
    void apply();
    void afterAskingToDrop(std::function<void()> proceed);
    void askToOpen();
    void load(const std::string& path);
    void askToSave();

    SourceView* source_;
    DeliberateCombo* cycle_;
    DeliberateCombo* version_;
    QPushButton* apply_ = nullptr;
    QPushButton* revert_ = nullptr;
    Remark* status_;

    motion::CheckedIni checked_;
    std::string baseText_;  ///< what was in force when the edits began
    std::optional<std::string> filedText_;
    QString path_ = "TGM.INI";
    QString refusal_;
    std::vector<Subscription> subscriptions_;
};

}  // namespace servodesk::ui
