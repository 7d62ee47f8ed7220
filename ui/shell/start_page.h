#pragma once

#include <functional>

#include <QCoreApplication>
#include <QScrollArea>

class QVBoxLayout;

namespace servodesk::ui {

/// What the window shows while nothing is open.
class StartPage : public QScrollArea {
    Q_DECLARE_TR_FUNCTIONS(StartPage)

public:
    struct Actions {
        QAction* connect;
        QAction* bus;
        QAction* demo;
        QAction* core;
        QAction* open;
        QAction* blank;
        std::function<void(const std::string& path)> openRecent;
        std::function<void()> designCam;
    };

    explicit StartPage(const Actions& actions, QWidget* parent = nullptr);

    void setRecentFiles(const QStringList& paths);

private:
    static QLayout* makeHeading();
    static QLayout* makeChoices(const Actions& actions);

    std::function<void(const std::string&)> openRecent_;
    QVBoxLayout* recent_;
};

}  // namespace servodesk::ui
