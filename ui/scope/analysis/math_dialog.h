#pragma once

#include "app/scope/math/math_definition.h"
#include "ui/widgets/form_dialog.h"

class QLineEdit;
class QListWidget;
class QListWidgetItem;

namespace servodesk::ui {

/// Adds, edits and removes math channels.
class MathDialog : public FormDialog {
    Q_DECLARE_TR_FUNCTIONS(MathDialog)

public:
    using Handler = std::function<void(const MathDefinitions&)>;

    MathDialog(MathDefinitions definitions, Capture capture, Handler accepted, QWidget* parent);

protected:
    Result<> apply() override;
    /// Enter in a list inserts, and does not close the dialog.
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void layOut();
    void add();
    void remove();
    void showCurrent();
    void takeFields();
    /// Each one's unit, or what is wrong with it.
    std::vector<Result<std::string>> judge(const MathDefinitions& definitions) const;
    void check();
    void listChannels();
    void insert(const QListWidgetItem* item);

    MathDefinitions definitions_;
    MathDefinitions stored_;   ///< as the dialog found them
    MathDefinitions excused_;  ///< they did not fit this capture before, and may fit another
    Capture capture_;
    Handler accepted_;
    QListWidget* list_;
    QPushButton* remove_;
    QLineEdit* name_;
    QLineEdit* formula_;
    QLineEdit* unit_;
    QLabel* verdict_;
    QListWidget* channels_;
    QListWidget* functions_;
};

}  // namespace servodesk::ui
