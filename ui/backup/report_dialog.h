#pragma once

#include <vector>

#include <QDialog>

#include "ui/theme/theme.h"

class QDialogButtonBox;
class QVBoxLayout;

namespace servodesk::ui {

/// A headline with remarks and a table under it, in the order added. It starts without buttons.
class ReportDialog : public QDialog {
public:
    ReportDialog(QWidget* parent, const QString& title, const QString& headline, Look look);

    void add(QWidget* widget);
    /// The text can be selected and copied.
    void addRemark(const QString& text, Look look = Look::Muted);
    /// Adds nothing if there are no rows.
    void addTable(const QStringList& headers, const std::vector<QStringList>& rows);
    QDialogButtonBox* buttons() const { return buttons_; }

    /// Adds Close and shows the dialog.
    void present();

private:
    QVBoxLayout* column_;
    QDialogButtonBox* buttons_;
};

}  // namespace servodesk::ui
