#pragma once

#include "ui/backup/replace/replace_session.h"

/// The pages of a replacement, in their order.
namespace servodesk::ui {

ReplacePage* makeBackupFilePage(ReplaceSession& session);
ReplacePage* makeOldDrivePage(ReplaceSession& session);
ReplacePage* makeSparePage(ReplaceSession& session);
ReplacePage* makeDifferencesPage(ReplaceSession& session);
ReplacePage* makeRestorePage(ReplaceSession& session);
ReplacePage* makeChecksPage(ReplaceSession& session);
ReplacePage* makeReferenceMovePage(ReplaceSession& session);
ReplacePage* makeReleasePage(ReplaceSession& session);
ReplacePage* makeServiceRecordPage(ReplaceSession& session);

/// Enable, Disable, Clear fault and Release Stop for the spare's chosen axis, which the dialog hides.
QWidget* makePowerRow(ReplaceSession& session, bool offersEnable);

}  // namespace servodesk::ui
