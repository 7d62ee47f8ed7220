#pragma once

#include <QTextBrowser>

namespace servodesk::ui {

/// One page of the manual, in the theme's colours and with its pictures fitted to the width.
class ManualPageView : public QTextBrowser {
public:
    ManualPageView();

    /// A page, perhaps with an anchor.
    void showPlace(const QString& place);
    const QString& page() const { return page_; }

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    QVariant loadResource(int type, const QUrl& name) override;

private:
    void render();
    void fitPictures();
    void scrollTo(int position);

    QString page_;
    QColor renderedOn_;
};

}  // namespace servodesk::ui
