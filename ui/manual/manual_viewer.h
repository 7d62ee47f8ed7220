#pragma once

#include <vector>

#include <QCoreApplication>
#include <QWidget>

class QLineEdit;
class QListWidget;

namespace servodesk::ui {

class ManualPageView;

/// The manual in a window of its own, which blocks nothing.
class ManualViewer : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(ManualViewer)

public:
    explicit ManualViewer(QWidget* parent);

    /// Brings the window up at that place of the manual.
    void open(const QString& place);

private:
    struct Visit {
        QString place;
        int scrolled = 0;
    };

    void layOut();
    void goTo(const QString& place);
    void step(std::vector<Visit>& from, std::vector<Visit>& to);
    void showPlace(const QString& place);
    Visit present() const;
    void follow(const QString& link);
    void filterPages();
    void findNext();

    QAction* back_;
    QAction* forward_;
    QLineEdit* search_;
    QListWidget* pages_;
    ManualPageView* view_;
    std::vector<Visit> past_;
    std::vector<Visit> future_;
};

}  // namespace servodesk::ui
