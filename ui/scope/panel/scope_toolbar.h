#pragma once

#include <QCoreApplication>
#include <QWidget>

class QComboBox;
class QHBoxLayout;
class QToolButton;

namespace servodesk::ui {

class ChannelChoice;

/// The oscilloscope's one row of controls. It shows states; ScopePanel acts on its buttons.
class ScopeToolbar : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ScopeToolbar)

public:
    struct Buttons {
        QToolButton* run;
        QComboBox* mode;
        QComboBox* length;  ///< each entry's data is in seconds
        QToolButton* trigger;
        QToolButton* force;
        QToolButton* toDisk;
        QToolButton* singleShot;
        QToolButton* back;
        QToolButton* forward;
        QToolButton* fit;
        QToolButton* follow;
        QToolButton* cursors;
        QToolButton* scales;
        QToolButton* lanes;
        QToolButton* previous;
        QToolButton* closeFile;
        QToolButton* open;
        QToolButton* save;
        QToolButton* exports;
    };

    explicit ScopeToolbar(QWidget* parent = nullptr);

    const Buttons& buttons() const { return buttons_; }
    QToolButton* addPaneButton(const char* name, const QString& iconName, const QString& text,
                               const QString& tip);

    void showCapturing(const ChannelChoice& choice);
    /// Drops captions, from the right, until the row fits. Call it after showing or hiding buttons.
    void fitCaptions();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QToolButton* addButton(const char* name, const QString& iconName, const QString& text,
                           const QString& tip);
    QToolButton* addCaptioned(const char* name, const QString& iconName, const QString& text,
                              const QString& tip);
    QComboBox* addList(const char* name, const QString& tip);
    void addCaptureControls();
    void addViewControls();
    void showLength(double seconds);

    QHBoxLayout* row_;
    QHBoxLayout* panes_;
    Buttons buttons_{};
    std::vector<QToolButton*> captioned_;
    std::pair<int, int> fitted_;  ///< the width and the row's wish when the captions were last chosen
};

/// An icon alone, which the keyboard and a screen reader can use.
QToolButton* makeScopeButton(const char* name, const QString& iconName, const QString& text,
                             const QString& tip);

}  // namespace servodesk::ui
