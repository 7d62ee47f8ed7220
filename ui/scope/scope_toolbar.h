#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "motion_core/clock/clock.h"

class QComboBox;
class QHBoxLayout;
class QLabel;
class QProgressBar;
class QToolButton;

namespace servodesk {
class Acquisition;
}

namespace servodesk::ui {

/// The oscilloscope's one row of controls. It shows states; ScopePanel acts on its buttons.
class ScopeToolbar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScopeToolbar)

public:
    struct Buttons {
        QToolButton* run;
        QToolButton* singleShot;
        QToolButton* cancel;
        QToolButton* fit;
        QToolButton* follow;
        QToolButton* scales;
        QToolButton* previous;
        QToolButton* save;
        QToolButton* open;
        QToolButton* closeFile;
    };

    explicit ScopeToolbar(QWidget* parent = nullptr);

    const Buttons& buttons() const { return buttons_; }
    Nanoseconds shotDuration() const;

    /// Null for none.
    void showAcquisition(const Acquisition* acquisition);
    void showStatus(const QString& text, const QString& details, bool isSimulated);

private:
    QToolButton* addButton(const char* name, const QString& iconName, const QString& text, const QString& tip,
                           Qt::ToolButtonStyle style = Qt::ToolButtonTextBesideIcon);
    void addAcquisitionControls();
    void addViewControls();
    void addStatusAndFileControls();

    QHBoxLayout* row_;
    Buttons buttons_{};
    QComboBox* duration_ = nullptr;
    QLabel* activity_ = nullptr;
    QProgressBar* progress_ = nullptr;
    QLabel* status_ = nullptr;
    QLabel* simulated_ = nullptr;
};

}  // namespace servodesk::ui
