<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- A machine translation. No Czech speaker has reviewed it. -->
<TS version="2.1" language="cs" sourcelanguage="en">
<context><name>Text</name>
<message><source>The size must be a number, and the speed and the travel limit above zero.</source><translation>Velikost musí být číslo, rychlost a mez dráhy větší než nula.</translation></message>
<message><source>The duration must be from 0 to %1 s.</source><translation>Doba musí být od 0 do %1 s.</translation></message>
<message><source>The number of steps must be from 1 to %1.</source><translation>Počet kroků musí být od 1 do %1.</translation></message>
<message><source>The speed must be at least 0.01 rpm.</source><translation>Otáčky musí být alespoň 0.01 ot/min.</translation></message>
<message><source>%1 rpm is above the drive's maximal speed of %2 rpm.</source><translation>%1 ot/min je nad maximálními otáčkami pohonu %2 ot/min.</translation></message>
<message><source>Runs at %1 rpm until it is ended, for at most %2 rev.</source><translation>Běží rychlostí %1 ot/min až do ukončení, nejvýše %2 ot.</translation></message>
<message><source>The step needs %1 rev with its braking, more than the travel limit of %2.</source><translation>Skok potřebuje i s brzděním %1 ot, více než mez dráhy %2.</translation></message>
<message><source>%1 rpm for %2 s: about %3 rev from the start, %4 s in all.</source><translation>%1 ot/min po dobu %2 s: asi %3 ot od začátku, celkem %4 s.</translation></message>
<message><source>The current must be above zero and within the drive's limit of %1 A.</source><translation>Proud musí být větší než nula a nejvýše roven mezi pohonu %1 A.</translation></message>
<message><source>In torque mode the limit switches have no effect, and a hanging load can fall.</source><translation>V momentovém režimu jsou koncové spínače neúčinné a zavěšené břemeno může spadnout.</translation></message>
<message><source>%1 A while held, cut short at %2 rpm or %3 rev.</source><translation>%1 A po dobu držení, přeruší se při %2 ot/min nebo %3 ot.</translation></message>
<message><source>%1 A for %2 s, cut short at %3 rpm or %4 rev.</source><translation>%1 A po dobu %2 s, přeruší se při %3 ot/min nebo %4 ot.</translation></message>
<message><source>Moves %1 rev at up to %2 rpm, %3 s in all.</source><translation>Ujede %1 ot rychlostí až %2 ot/min, celkem %3 s.</translation></message>
<message><source>%1 steps, every second one back.</source><translation>Počet kroků: %1, každý druhý zpět.</translation></message>
<message><source>The torque test was cut short at %1 rpm.</source><translation>Momentový test byl přerušen při %1 ot/min.</translation></message>
<message><source>The travel guard ended the test %1 rev from its start, to stay within %2.</source><translation>Hlídač dráhy ukončil test %1 ot od jeho začátku, aby nepřekročil %2.</translation></message>
<message><source>axis %1: %2</source><translation>osa %1: %2</translation></message>
<message><source>it can only be written</source><translation>lze jen zapisovat</translation></message>
<message><source>its address is unknown</source><translation>adresa není známa</translation></message>
<message><source>the maker's own settings are unknown without the drive's EDS or ESI file</source><translation>vlastní nastavení výrobce nejsou bez souboru EDS nebo ESI pohonu známa</translation></message>
<message><source>No setting could be read: %1</source><translation>Nepodařilo se přečíst žádné nastavení: %1</translation></message>
<message><source>the history was not read: %1</source><translation>historie nebyla přečtena: %1</translation></message>
<message><source>earlier: %1</source><translation>dříve: %1</translation></message>
<message><source>Nothing was changed, because no snapshot could be saved first. %1</source><translation>Nic se nezměnilo, protože se nepodařilo nejprve uložit snímek. %1</translation></message>
<message><source>The drive has no axis %1.</source><translation>Pohon nemá osu %1.</translation></message>
<message><source>Axis %1, confirmed: %2</source><translation>Osa %1, potvrzeno: %2</translation></message>
<message><source>Axis %1, taken back: %2</source><translation>Osa %1, odvoláno: %2</translation></message>
<message><source>The model, %1, and the firmware, %2, are those of the backup.</source><translation>Model %1 a firmware %2 odpovídají záloze.</translation></message>
<message><source>The rating cannot be compared from here. Compare the voltage and the current on the two nameplates.</source><translation>Jmenovité údaje odsud nelze porovnat. Porovnejte napětí a proud na obou štítcích.</translation></message>
<message><source>This drive has the serial number of the backup, %1.</source><translation>Tento pohon má sériové číslo ze zálohy, %1.</translation></message>
<message><source>These cannot be written: %1.</source><translation>Nelze zapsat: %1.</translation></message>
<message><source>The backup lacks %1 settings, which stay as the spare has them. Set them with the maker's program.</source><translation>V záloze chybí nastavení (%1), která zůstanou tak, jak je má náhradní pohon. Nastavte je programem výrobce.</translation></message>
<message><source>These can start motion and cannot be read, so check that they are off in the spare: %1.</source><translation>Tato nastavení mohou spustit pohyb a nelze je přečíst, proto ověřte, že jsou v náhradním pohonu vypnuta: %1.</translation></message>
<message><source>This link cannot store: you will need the maker's program.</source><translation>Toto spojení neumí ukládat do EEPROM: budete potřebovat program výrobce.</translation></message>
<message><source>This link cannot restart the drive: you will be asked to switch its power off and on.</source><translation>Toto spojení neumí restartovat pohon: budete vyzváni k vypnutí a zapnutí jeho napájení.</translation></message>
<message><source>%1 was set to %2 after the restore.</source><translation>Hodnota %1 byla po obnovení nastavena na %2.</translation></message>
<message><source>Another drive answers at %1, which the spare is to take. Disconnect the old drive first.</source><translation>Na adrese %1, kterou má převzít náhradní pohon, odpovídá jiný pohon. Nejprve odpojte starý pohon.</translation></message>
<message><source>The spare will move to %1, where nothing answers now.</source><translation>Náhradní pohon přejde na adresu %1, kde nyní nic neodpovídá.</translation></message>
<message><source>The spare will move to %1. Make sure that nothing else has that address, the old drive included.</source><translation>Náhradní pohon přejde na adresu %1. Ujistěte se, že tuto adresu nemá nic jiného, ani starý pohon.</translation></message>
<message><source>The spare will move to %1.</source><translation>Náhradní pohon přejde na adresu %1.</translation></message>
<message><source>The old drive at %1 showed no fault.</source><translation>Starý pohon na %1 nehlásil žádnou poruchu.</translation></message>
<message><source>The old drive at %1 showed: %2.</source><translation>Starý pohon na %1 hlásil: %2.</translation></message>
<message><source>In the old drive, %1 had drifted from %2 to %3.</source><translation>Ve starém pohonu se hodnota %1 změnila z %2 na %3.</translation></message>
<message><source>Each switch and sensor shows on its input.</source><translation>Každý spínač a snímač se projeví na svém vstupu.</translation></message>
<message><source>Moved by hand or slowly, the position counts the right way.</source><translation>Při pohybu rukou nebo pomalém pohybu se poloha čítá správným směrem.</translation></message>
<message><source>A slow jog runs smoothly both ways.</source><translation>Pomalý ruční posuv běží plynule oběma směry.</translation></message>
<message><source>The axis is homed.</source><translation>Osa je zreferována.</translation></message>
<message><source>A check of axis %1 is open: %2</source><translation>Zbývá kontrola osy %1: %2</translation></message>
<message><source>The backup has no reference move.</source><translation>Záloha nemá srovnávací pohyb.</translation></message>
<message><source>Do all checks of axis %1 before the reference move.</source><translation>Před srovnávacím pohybem proveďte všechny kontroly osy %1.</translation></message>
<message><source>That is not the next step. %1</source><translation>Toto není následující krok. %1</translation></message>
<message><source>It is not in use.</source><translation>Nepoužívá se.</translation></message>
<message><source>The reference move was repeated. %1</source><translation>Srovnávací pohyb byl zopakován. %1</translation></message>
<message><source>Reading the settings</source><translation>Čtení nastavení</translation></message>
<message><source>It was held back, and not released.</source><translation>Bylo zadrženo a nebylo uvolněno.</translation></message>
<message><source>"%1" was not held back.</source><translation>Nastavení „%1“ nebylo zadrženo.</translation></message>
<message><source>%1 settings are released.</source><translation>Uvolněná nastavení: %1.</translation></message>
<message><source>%1 settings are released. The drive shows its hardware enable off.</source><translation>Uvolněná nastavení: %1. Pohon hlásí vypnuté hardwarové povolení.</translation></message>
<message><source>%1 settings are released. The user says that the hardware enable is off.</source><translation>Uvolněná nastavení: %1. Uživatel uvádí, že hardwarové povolení je vypnuto.</translation></message>
<message><source>Not read: %1</source><translation>Nepřečteno: %1</translation></message>
<message><source>It can only be read.</source><translation>Lze jen číst.</translation></message>
<message><source>A set-point or a command is never replayed.</source><translation>Žádaná hodnota ani povel se nikdy znovu nezapisují.</translation></message>
<message><source>It is in another unit.</source><translation>Je v jiné jednotce.</translation></message>
<message><source>changed</source><translation>změněno</translation></message>
<message><source>missing</source><translation>chybí</translation></message>
<message><source>new</source><translation>nové</translation></message>
<message><source>out of range</source><translation>mimo rozsah</translation></message>
<message><source>read-only</source><translation>jen ke čtení</translation></message>
<message><source>Defaults</source><translation>Výchozí hodnoty</translation></message>
<message><source>its default is unknown</source><translation>výchozí hodnota není známa</translation></message>
<message><source>No default of this drive is known. Compare with a backup of a new drive instead.</source><translation>Není známa žádná výchozí hodnota tohoto pohonu. Porovnejte místo toho se zálohou nového pohonu.</translation></message>
<message><source>The hardware enable is on. Switch it off first.</source><translation>Hardwarové povolení je zapnuto. Nejprve je vypněte.</translation></message>
<message><source>Matched by name: the file had it at %1, and here it is at %2.</source><translation>Přiřazeno podle názvu: v souboru bylo na %1, zde je na %2.</translation></message>
<message><source>Matched by its address, %1: the file calls it "%2".</source><translation>Přiřazeno podle adresy %1: v souboru se nazývá „%2“.</translation></message>
<message><source>The file had it at %1, where this drive has "%2".</source><translation>V souboru bylo na %1, kde má tento pohon „%2“.</translation></message>
<message><source>The file had it at %1.</source><translation>V souboru bylo na %1.</translation></message>
<message><source>%1 (of the file)</source><translation>%1 (ze souboru)</translation></message>
<message><source>Your own</source><translation>Vaše vlastní</translation></message>
<message><source>A preset needs a name.</source><translation>Předvolba musí mít název.</translation></message>
<message><source>There are no motor or regulator settings to save.</source><translation>Není k dispozici žádné nastavení motoru ani regulátoru k uložení.</translation></message>
<message><source>A preset that comes with ServoDesk cannot be deleted.</source><translation>Předvolbu dodanou s programem ServoDesk nelze smazat.</translation></message>
<message><source>Cannot delete %1: %2</source><translation>Nelze smazat %1: %2</translation></message>
<message><source>It is damaged: the reference move makes no sense.</source><translation>Soubor je poškozen: srovnávací pohyb nedává smysl.</translation></message>
<message><source>The value of "%1" is neither a number nor a text.</source><translation>Hodnota „%1“ není číslo ani text.</translation></message>
<message><source>"%1" is given twice.</source><translation>Položka „%1“ je uvedena dvakrát.</translation></message>
<message><source>It is damaged: "%1" is no part of a parameter file.</source><translation>Soubor je poškozen: „%1“ do souboru parametrů nepatří.</translation></message>
<message><source>It is damaged: "values" or "family" is missing.</source><translation>Soubor je poškozen: chybí „values“ nebo „family“.</translation></message>
<message><source>It is damaged: its content does not match the checksum. If you edited it on purpose, delete the "checksum" line.</source><translation>Soubor je poškozen: obsah neodpovídá kontrolnímu součtu. Pokud jste jej upravili záměrně, smažte řádek „checksum“.</translation></message>
<message><source>Title</source><translation>Název</translation></message>
<message><source>Machine</source><translation>Stroj</translation></message>
<message><source>Axis</source><translation>Osa</translation></message>
<message><source>Date</source><translation>Datum</translation></message>
<message><source>Model</source><translation>Model</translation></message>
<message><source>Firmware</source><translation>Firmware</translation></message>
<message><source>Serial number</source><translation>Sériové číslo</translation></message>
<message><source>Read from</source><translation>Přečteno z</translation></message>
<message><source>%1 (simulated)</source><translation>%1 (simulace)</translation></message>
<message><source>Settings</source><translation>Nastavení</translation></message>
<message><source>%1; partial, as %2 more could not be read</source><translation>%1; neúplné, další (%2) nebylo možné přečíst</translation></message>
<message><source>Faults at the time</source><translation>Tehdejší poruchy</translation></message>
<message><source>Reference move</source><translation>Srovnávací pohyb</translation></message>
<message><source>axis %1, %2 rev out and back at %3 rpm</source><translation>osa %1, %2 ot tam a zpět při %3 ot/min</translation></message>
<message><source>Checksum</source><translation>Kontrolní součet</translation></message>
<message><source>none, so damage would go unseen</source><translation>žádný, poškození by se tedy nezjistilo</translation></message>
<message><source>%1, correct</source><translation>%1, správný</translation></message>
<message><source>The restore was begun at %1. Only the settings suggest that this is the same drive.</source><translation>Obnovení bylo zahájeno na %1. Že jde o tentýž pohon, naznačují jen nastavení.</translation></message>
<message><source>This may be another drive: these are neither as before nor as restored: %1.</source><translation>Může jít o jiný pohon: tyto hodnoty nejsou ani původní, ani obnovené: %1.</translation></message>
<message><source>Another restore of this drive is still running.</source><translation>Jiné obnovení tohoto pohonu stále běží.</translation></message>
<message><source>RAM is as before, but the EEPROM may hold the restore. Store again with the maker's program.</source><translation>RAM je v původním stavu, ale EEPROM může obsahovat obnovené hodnoty. Uložte znovu programem výrobce.</translation></message>
<message><source>The EEPROM did not take the settings from before, and RAM now holds what it has.</source><translation>EEPROM nepřijala původní nastavení a RAM nyní obsahuje to, co je v EEPROM.</translation></message>
<message><source>RAM is as before. The drive acknowledged the store, which was not verified.</source><translation>RAM je v původním stavu. Pohon potvrdil uložení, které nebylo ověřeno.</translation></message>
<message><source>No unfinished restore of this drive is known.</source><translation>Není známo žádné nedokončené obnovení tohoto pohonu.</translation></message>
<message><source>Resumed at %1.</source><translation>Pokračováno na %1.</translation></message>
<message><source>The user stored the settings by other means.</source><translation>Uživatel uložil nastavení jiným způsobem.</translation></message>
<message><source>RAM no longer holds the restore. Was the power off too early?</source><translation>RAM již neobsahuje obnovené hodnoty. Nebylo napájení vypnuto příliš brzy?</translation></message>
<message><source>%1 cannot be left as it is: "%2" can start motion.</source><translation>%1 nelze ponechat tak, jak je: „%2“ může spustit pohyb.</translation></message>
<message><source>The user accepted that %1 settings are not restored.</source><translation>Uživatel přijal, že některá nastavení (%1) nejsou obnovena.</translation></message>
<message><source>Further settings have changed meanwhile.</source><translation>Mezitím se změnila další nastavení.</translation></message>
<message><source>The record %1 cannot be of this drive.</source><translation>Záznam %1 nemůže patřit tomuto pohonu.</translation></message>
<message><source>The drive does not say how many increments make a turn.</source><translation>Pohon neudává počet inkrementů na otáčku.</translation></message>
<message><source>The move needs a distance.</source><translation>Pro pohyb je třeba zadat vzdálenost.</translation></message>
<message><source>Changing D-Mode</source><translation>Změna D-Mode</translation></message>
<message><source>%1: peak %2 %4, in the backup %3 %4.</source><translation>%1: špička %2 %4, v záloze %3 %4.</translation></message>
<message><source>On the way out they are at most %1 %2 apart.</source><translation>Při pohybu tam se liší nejvýše o %1 %2.</translation></message>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Current</source><translation>Proud</translation></message>
<message><source>It is not in the backup: %1</source><translation>Není v záloze: %1</translation></message>
<message><source>Finish the earlier restore first, or roll it back. %1</source><translation>Nejprve dokončete předchozí obnovení, nebo je vraťte zpět. %1</translation></message>
<message><source>%1 written and verified, %2 already right, %3 held back, %4 not written.</source><translation>Zapsáno a ověřeno: %1, již správně: %2, zadrženo: %3, nezapsáno: %4.</translation></message>
<message><source>The drive keeps %1 of its own.</source><translation>Vlastní hodnoty, které si pohon ponechá: %1.</translation></message>
<message><source>Taking a snapshot</source><translation>Pořizování snímku</translation></message>
<message><source>Nothing was changed, because the restore could not be noted first. %1</source><translation>Nic se nezměnilo, protože se obnovení nepodařilo nejprve zaznamenat. %1</translation></message>
<message><source>The drive cannot be enabled. %1</source><translation>Pohon nelze zapnout. %1</translation></message>
<message><source>A restore to %1 was not finished, and this may be that drive. Its settings are being compared: try again in a moment.</source><translation>Obnovení do %1 nebylo dokončeno a může jít o tento pohon. Jeho nastavení se porovnávají: zkuste to za chvíli znovu.</translation></message>
<message><source>Nothing was stored: finish the restore first. %1</source><translation>Nic nebylo uloženo: nejprve dokončete obnovení. %1</translation></message>
<message><source>No setting can be changed while a restore waits for its restart. Verify it first, or roll it back.</source><translation>Dokud obnovení čeká na restart, nelze měnit žádné nastavení. Nejprve je ověřte, nebo vraťte zpět.</translation></message>
<message><source>Slave %1 cannot be enabled, as it may be the drive at %2. %3</source><translation>Slave %1 nelze zapnout, protože může jít o pohon na %2. %3</translation></message>
<message><source>This drive keeps its own calibration.</source><translation>Tento pohon si ponechá vlastní kalibraci.</translation></message>
<message><source>It was found for the old motor. Find it again for the new one.</source><translation>Hodnota byla zjištěna pro starý motor. Pro nový ji zjistěte znovu.</translation></message>
<message><source>It may be a command or a set-point, so it is written only when chosen.</source><translation>Může jít o povel nebo žádanou hodnotu, proto se zapíše, jen je-li vybrána.</translation></message>
<message><source>This value can start motion.</source><translation>Tato hodnota může spustit pohyb.</translation></message>
<message><source>The spare's own "%1" can start motion, and becomes "%2".</source><translation>Vlastní hodnota „%1“ náhradního pohonu může spustit pohyb a změní se na „%2“.</translation></message>
<message><source>The spare's own "%1" can start motion, and no harmless value is known.</source><translation>Vlastní hodnota „%1“ náhradního pohonu může spustit pohyb a žádná neškodná hodnota není známa.</translation></message>
<message><source>This drive has no such setting on this link.</source><translation>Tento pohon na tomto spojení takové nastavení nemá.</translation></message>
<message><source>This drive has no such setting.</source><translation>Tento pohon takové nastavení nemá.</translation></message>
<message><source>The file gives it in %1, not in %2.</source><translation>Soubor hodnotu udává v %1, nikoli v %2.</translation></message>
<message><source>These values come from a simulated drive.</source><translation>Tyto hodnoty pocházejí ze simulovaného pohonu.</translation></message>
<message><source>The values were saved from the model %1, and this drive is a %2. Its rating may not suit the supply or the motor.</source><translation>Hodnoty byly uloženy z modelu %1 a tento pohon je %2. Jeho jmenovité údaje nemusí vyhovovat napájení nebo motoru.</translation></message>
<message><source>The values were saved from firmware %1, and this drive has %2.</source><translation>Hodnoty byly uloženy z firmwaru %1 a tento pohon má %2.</translation></message>
<message><source>The file is for the family "%1", but the drive is of "%2".</source><translation>Soubor je pro řadu „%1“, ale pohon je z řady „%2“.</translation></message>
<message><source>%1 cannot be removed: %2</source><translation>%1 nelze odstranit: %2</translation></message>
<message><source>Restoring parameters</source><translation>Obnovování parametrů</translation></message>
<message><source>A restore was cut short, so the drive may hold only part of it. The settings from before are in %1</source><translation>Obnovení bylo přerušeno, pohon tedy může obsahovat jen jeho část. Původní nastavení jsou v %1</translation></message>
<message><source>Reading the settings back</source><translation>Zpětné čtení nastavení</translation></message>
<message><source>It cannot be read over this connection.</source><translation>Přes toto spojení nelze přečíst.</translation></message>
<message><source>The drive holds %1, not %2.</source><translation>Pohon obsahuje %1, nikoli %2.</translation></message>
<message><source>Writing the settings</source><translation>Zápis nastavení</translation></message>
<message><source>Another part of its PDO was refused.</source><translation>Jiná část jeho PDO byla odmítnuta.</translation></message>
<message><source>RAM was read back, and holds all %1 settings.</source><translation>RAM byla zpětně přečtena a obsahuje všechna nastavení (%1).</translation></message>
<message><source>The drive did not take %1 settings.</source><translation>Počet nastavení, která pohon nepřijal: %1.</translation></message>
<message><source>Reading the EEPROM</source><translation>Čtení EEPROM</translation></message>
<message><source>The drive did not read its EEPROM when it was told to.</source><translation>Pohon na povel nenačetl svou EEPROM.</translation></message>
<message><source>Storing</source><translation>Ukládání</translation></message>
<message><source>The drive acknowledged the store.</source><translation>Pohon potvrdil uložení.</translation></message>
<message><source>The drive was not restarted: its EEPROM may have "%1" on, and the hardware enable is not seen to be off.</source><translation>Pohon nebyl restartován: v jeho EEPROM může být zapnuto „%1“ a není zjištěno, že je hardwarové povolení vypnuto.</translation></message>
<message><source>Restarting the drive</source><translation>Restartování pohonu</translation></message>
<message><source>The drive was restarted, and answers at %1.</source><translation>Pohon byl restartován a odpovídá na %1.</translation></message>
<message><source>The drive has not restarted since the store: it still holds the mark. If the mark was stored too, resume the restore.</source><translation>Pohon se od uložení nerestartoval: stále obsahuje značku. Pokud byla uložena i značka, pokračujte v obnovení.</translation></message>
<message><source>This drive has no setting for a mark, so the restart itself was not proved.</source><translation>Tento pohon nemá žádné nastavení pro značku, samotný restart tedy nebyl prokázán.</translation></message>
<message><source>All %1 settings came back from EEPROM.</source><translation>Všechna nastavení (%1) se načetla z EEPROM.</translation></message>
<message><source>The EEPROM did not keep %1 settings.</source><translation>Počet nastavení, která EEPROM neuchovala: %1.</translation></message>
<message><source>The link was lost before its turn.</source><translation>Spojení se ztratilo dříve, než přišlo na řadu.</translation></message>
<message><source>Interrupted: %1</source><translation>Přerušeno: %1</translation></message>
<message><source>Restored: %1 settings came back from EEPROM as they were written.</source><translation>Obnoveno: nastavení (%1) se z EEPROM načetla tak, jak byla zapsána.</translation></message>
<message><source>Partly restored: %1 settings came back from EEPROM as they were written. Not restored: %2.</source><translation>Částečně obnoveno: nastavení (%1) se z EEPROM načetla tak, jak byla zapsána. Neobnoveno: %2.</translation></message>
<message><source>Held back: %1.</source><translation>Zadrženo: %1.</translation></message>
<message><source>The drive was replaced, and is not homed.</source><translation>Pohon byl vyměněn a není zreferován.</translation></message>
<message><source>The replacement is not finished.</source><translation>Výměna není dokončena.</translation></message>
<message><source>A restore of a drive of this family was not finished, and its record %1 is unreadable. Check the drive against its backup, then discard the record. %2</source><translation>Obnovení pohonu této řady nebylo dokončeno a jeho záznam %1 je nečitelný. Porovnejte pohon s jeho zálohou a pak záznam zahoďte. %2</translation></message>
<message><source>A rollback was not finished, so the drive holds a mix of settings. Roll back again.</source><translation>Vrácení zpět nebylo dokončeno, pohon tedy obsahuje směs nastavení. Vraťte je zpět znovu.</translation></message>
<message><source>The restore of %1 was not finished, so the drive may hold only part of it. Resume it or roll it back.</source><translation>Obnovení %1 nebylo dokončeno, pohon tedy může obsahovat jen jeho část. Pokračujte v něm, nebo je vraťte zpět.</translation></message>
<message><source>Not restored: the drive did not take %1 of the settings.</source><translation>Neobnoveno: pohon nepřijal některá nastavení (%1).</translation></message>
<message><source>Not restored yet: the settings are in RAM, but not stored.</source><translation>Zatím neobnoveno: nastavení jsou v RAM, ale nejsou uložena do EEPROM.</translation></message>
<message><source>Not restored yet: no restart has shown that the EEPROM keeps the settings.</source><translation>Zatím neobnoveno: žádný restart neprokázal, že EEPROM nastavení uchovává.</translation></message>
<message><source>Not restored: the EEPROM did not keep %1 of the settings.</source><translation>Neobnoveno: EEPROM neuchovala některá nastavení (%1).</translation></message>
<message><source>This link cannot store the settings. Store them with the maker's program, and leave the drive's power on.</source><translation>Toto spojení neumí uložit nastavení do EEPROM. Uložte je programem výrobce a nechte napájení pohonu zapnuté.</translation></message>
<message><source>With the hardware enable off, switch the drive's power off and on again.</source><translation>Při vypnutém hardwarovém povolení vypněte a znovu zapněte napájení pohonu.</translation></message>
<message><source>It should then answer at %1.</source><translation>Poté by měl odpovídat na %1.</translation></message>
<message><source>Do not store again: "%1" holds a mark in RAM, which the restart must clear.</source><translation>Neukládejte znovu: „%1“ obsahuje v RAM značku, kterou musí restart smazat.</translation></message>
<message><source>%1 and %2 more</source><translation>%1 a další (%2)</translation></message>
<message><source>%1: %2 to %3</source><translation>%1: z %2 na %3</translation></message>
<message><source>Service record: a drive was replaced</source><translation>Servisní záznam: výměna pohonu</translation></message>
<message><source>Technician</source><translation>Technik</translation></message>
<message><source>Note</source><translation>Poznámka</translation></message>
<message><source>The backup of the old drive</source><translation>Záloha starého pohonu</translation></message>
<message><source>The new backup, %1</source><translation>Nová záloha, %1</translation></message>
<message><source>The spare as it was found</source><translation>Náhradní pohon v původním stavu</translation></message>
<message><source>Steps</source><translation>Kroky</translation></message>
<message><source>Changed in the spare</source><translation>Změněno v náhradním pohonu</translation></message>
<message><source>Different from the old backup</source><translation>Odlišné od staré zálohy</translation></message>
<message><source>Not taken from the backup</source><translation>Nepřevzato ze zálohy</translation></message>
<message><source>Not restored</source><translation>Neobnoveno</translation></message>
<message><source>%1 settings are still held back. Release them, or choose to leave them out.</source><translation>Některá nastavení (%1) jsou stále zadržena. Uvolněte je, nebo zvolte jejich vynechání.</translation></message>
<message><source>%1 is %2 now, which was not verified in EEPROM.</source><translation>%1 je nyní %2, což nebylo ověřeno v EEPROM.</translation></message>
<message><source>%1 was refused. %2</source><translation>%1: odmítnuto. %2</translation></message>
<message><source>A write</source><translation>Zápis</translation></message>
<message><source>Mend it, clear the fault, and enable the device.</source><translation>Odstraňte příčinu, smažte poruchu a zapněte zařízení.</translation></message>
<message><source>Stop is latched. Release it first.</source><translation>Stop drží. Nejprve jej uvolněte.</translation></message>
<message><source>A recipe is commanding this axis.</source><translation>Tuto osu řídí receptura.</translation></message>
<message><source>A move or a dry run is commanding this axis.</source><translation>Tuto osu řídí pohyb nebo běh nanečisto.</translation></message>
<message><source>Clear the fault first.</source><translation>Nejprve smažte poruchu.</translation></message>
<message><source>Stopped.</source><translation>Zastaveno.</translation></message>
<message><source>Enable</source><translation>Zapnout</translation></message>
<message><source>Disable</source><translation>Vypnout</translation></message>
<message><source>Clear fault</source><translation>Smazat poruchu</translation></message>
<message><source>Set reference</source><translation>Nastavit referenci</translation></message>
<message><source>Stop</source><translation>Stop</translation></message>
<message><source>The table cannot be edited while the cam runs, but for the ratio and the release of a gearing sector.</source><translation>Za běhu vačky nelze tabulku upravovat, kromě poměru a uvolnění převodového sektoru.</translation></message>
<message><source>%1 needs the axis disabled.</source><translation>%1 vyžaduje vypnutou osu.</translation></message>
<message><source>CAMMING4 commands positions, so it makes no speed or torque step.</source><translation>CAMMING4 zadává polohy, neprovádí tedy skok rychlosti ani momentu.</translation></message>
<message><source>That is a setvel of %1, which must be from 1 to maxvel, %2.</source><translation>To odpovídá setvel %1; hodnota musí být od 1 do maxvel, %2.</translation></message>
<message><source>The ramps are those of tacc and tdec.</source><translation>Rampy jsou dány hodnotami tacc a tdec.</translation></message>
<message><source>Jogs at setvel %1, as far as minpos or maxpos.</source><translation>Ruční posuv se setvel %1, nejdále po minpos nebo maxpos.</translation></message>
<message><source>The target, %1 Um, is outside minpos to maxpos.</source><translation>Cíl %1 Um je mimo rozsah minpos až maxpos.</translation></message>
<message><source>Moves to %1 Um at setvel %2.</source><translation>Přejede na %1 Um se setvel %2.</translation></message>
<message><source>Moves between here and %1 Um at setvel %2.</source><translation>Přejíždí mezi touto polohou a %1 Um se setvel %2.</translation></message>
<message><source>Move</source><translation>Pohyb</translation></message>
<message><source>CAMMING4 device %1 is open already.</source><translation>Zařízení CAMMING4 %1 je již otevřeno.</translation></message>
<message><source>Motion core</source><translation>Pohybové jádro</translation></message>
<message><source>The motion core needs no address map.</source><translation>Pohybové jádro nepotřebuje mapu adres.</translation></message>
<message><source>A CAMMING4 device has names, not addresses.</source><translation>Zařízení CAMMING4 má názvy, nikoli adresy.</translation></message>
<message><source>The CAMMING4 devices are camming:0 to camming:%1, not "%2".</source><translation>Zařízení CAMMING4 jsou camming:0 až camming:%1, nikoli „%2“.</translation></message>
<message><source>%1 is no setting of a CAMMING4 device.</source><translation>%1 není nastavením zařízení CAMMING4.</translation></message>
<message><source>%1 cannot hold %2.</source><translation>%1 nemůže mít hodnotu %2.</translation></message>
<message><source>CAMMING4 device %1: %2</source><translation>Zařízení CAMMING4 %1: %2</translation></message>
<message><source>It is not open. Connect %1.</source><translation>Není otevřeno. Připojte %1.</translation></message>
<message><source>Slave.Servo needs a constant.</source><translation>Slave.Servo vyžaduje konstantu.</translation></message>
<message><source>Give the slave's travel for one turn of the motor.</source><translation>Zadejte dráhu slave na jednu otáčku motoru.</translation></message>
<message><source>This design is for GEAR, so CAMMING4 cannot run it.</source><translation>Tento návrh je pro GEAR, CAMMING4 jej tedy nemůže spustit.</translation></message>
<message><source>The device must be at rest, with no cam running and no input armed.</source><translation>Zařízení musí být v klidu, bez běžící vačky a bez aktivovaného vstupu.</translation></message>
<message><source>Load cam</source><translation>Nahrát vačku</translation></message>
<message><source>The motion core was interrupted.</source><translation>Pohybové jádro bylo přerušeno.</translation></message>
<message><source>The last motion has not come to rest yet.</source><translation>Poslední pohyb se ještě nezastavil.</translation></message>
<message><source>Dry run</source><translation>Běh nanečisto</translation></message>
<message><source>No dry run is under way.</source><translation>Neprobíhá žádný běh nanečisto.</translation></message>
<message><source>Another table is waiting for the end of the lap.</source><translation>Na konec oběhu čeká jiná tabulka.</translation></message>
<message><source>The scales or the line speed differ, so stop and start again.</source><translation>Měřítka nebo rychlost linky se liší, proto zastavte a spusťte znovu.</translation></message>
<message><source>The running table has no lap to end, so stop and start again.</source><translation>Běžící tabulka nemá oběh, který by skončil, proto zastavte a spusťte znovu.</translation></message>
<message><source>The running lap ends at ratio %1, and this table's lap does not begin at that.</source><translation>Běžící oběh končí s poměrem %1 a oběh této tabulky jím nezačíná.</translation></message>
<message><source>Swap table</source><translation>Vyměnit tabulku</translation></message>
<message><source> in sector %1</source><translation> v sektoru %1</translation></message>
<message><source>Error %1%2: %3</source><translation>Chyba %1%2: %3</translation></message>
<message><source>Warning %1%2: %3</source><translation>Varování %1%2: %3</translation></message>
<message><source>%1%2 is out of range.</source><translation>%1%2 je mimo rozsah.</translation></message>
<message><source>CAMMING4 device %1 is left with an error. %2</source><translation>Zařízení CAMMING4 %1 zůstává v chybě. %2</translation></message>
<message><source>"%1" was refused. %2</source><translation>„%1“: odmítnuto. %2</translation></message>
<message><source>%1 and %2 must be from 1 to %3.</source><translation>%1 a %2 musí být od 1 do %3.</translation></message>
<message><source>%1 / %2 is %3 / %4, but CAMMING4 needs it between 0.000935 and 1.</source><translation>%1 / %2 je %3 / %4, ale CAMMING4 vyžaduje hodnotu mezi 0.000935 a 1.</translation></message>
<message><source>The decimals must be from 0 to 3.</source><translation>Počet desetinných míst musí být od 0 do 3.</translation></message>
<message><source>A limit must be above zero, or be left out.</source><translation>Mez musí být větší než nula, nebo ji vynechte.</translation></message>
<message><source>The lowest position must be below the highest.</source><translation>Nejnižší poloha musí být menší než nejvyšší.</translation></message>
<message><source>The line speed and the sample time must be above zero.</source><translation>Rychlost linky a perioda vzorkování musí být větší než nula.</translation></message>
<message><source>"%1" is no name for a device: use letters, digits and _, and no digit first.</source><translation>„%1“ není platný název zařízení: použijte písmena, číslice a _ a nezačínejte číslicí.</translation></message>
<message><source>Row %1: %2 is %3, which the table cannot hold with %4 decimals.</source><translation>Řádek %1: %2 je %3, což tabulka při počtu desetinných míst %4 nepojme.</translation></message>
<message><source>%1 is finer than the cam's step of %2.</source><translation>%1 je jemnější než krok vačky %2.</translation></message>
<message><source>Row %1: %2</source><translation>Řádek %1: %2</translation></message>
<message><source>a table has at most %1 rows.</source><translation>tabulka má nejvýše %1 řádků.</translation></message>
<message><source>%1 cells do not fit from %2 to codeM.</source><translation>Buňky (%1) se od %2 po codeM nevejdou.</translation></message>
<message><source>counts</source><translation>impulzů</translation></message>
<message><source>%1 is out of range: it must be from %2 to %3.</source><translation>%1 je mimo rozsah: musí být od %2 do %3.</translation></message>
<message><source>There is nothing to paste.</source><translation>Není co vložit.</translation></message>
<message><source>the header has the column "%1" twice.</source><translation>záhlaví obsahuje sloupec „%1“ dvakrát.</translation></message>
<message><source>"%1" is none of codeG, codeQm, codeQs, codeQma, codeQsa and codeM. Correct it, or remove that column.</source><translation>„%1“ není codeG, codeQm, codeQs, codeQma, codeQsa ani codeM. Opravte název, nebo sloupec odstraňte.</translation></message>
<message><source>Line %1 is no sector, and was left out.</source><translation>Řádek souboru %1 není sektor a byl vynechán.</translation></message>
<message><source>"%1" is not a whole number. The device counts in its finest unit, without a decimal point.</source><translation>„%1“ není celé číslo. Zařízení počítá ve své nejmenší jednotce, bez desetinné tečky.</translation></message>
<message><source>%1 is out of range.</source><translation>%1 je mimo rozsah.</translation></message>
<message><source>"%1" is no row's number: rows count from 1.</source><translation>„%1“ není číslo řádku: řádky se číslují od 1.</translation></message>
<message><source>Line %1, row %2: %3</source><translation>Řádek souboru %1, řádek tabulky %2: %3</translation></message>
<message><source>an earlier line has that number too.</source><translation>stejné číslo má i některý předchozí řádek.</translation></message>
<message><source>It holds no cam: no line is a header with the column codeG.</source><translation>Neobsahuje vačku: žádný řádek není záhlavím se sloupcem codeG.</translation></message>
<message><source>These columns were left out: %1.</source><translation>Tyto sloupce byly vynechány: %1.</translation></message>
<message><source>%1 is %2, which is out of range: it must be from %3 to %4.</source><translation>%1 je %2, což je mimo rozsah: musí být od %3 do %4.</translation></message>
<message><source>The project %1 holds no cam.</source><translation>Projekt %1 neobsahuje žádnou vačku.</translation></message>
<message><source>%1 is empty.</source><translation>Soubor %1 je prázdný.</translation></message>
<message><source>%1 holds several cams. Name one: %2.</source><translation>%1 obsahuje více vaček. Uveďte jednu: %2.</translation></message>
<message><source>%1 has no cam "%2", only: %3.</source><translation>%1 neobsahuje vačku „%2“, pouze: %3.</translation></message>
<message><source>CAMMING4 has none of the laws of a GEAR design. Save it as a .sdcam file, or export its point table.</source><translation>CAMMING4 nemá žádný z pohybových zákonů návrhu pro GEAR. Uložte návrh jako soubor .sdcam, nebo exportujte jeho tabulku bodů.</translation></message>
<message><source>"%1" is not a whole number of 32 bits.</source><translation>„%1“ není 32bitové celé číslo.</translation></message>
<message><source>there may be at most %1.</source><translation>nejvyšší povolený počet je %1.</translation></message>
<message><source>it holds the wrong kind of value.</source><translation>obsahuje hodnotu nesprávného typu.</translation></message>
<message><source>"%1" holds the wrong kind of value.</source><translation>„%1“ obsahuje hodnotu nesprávného typu.</translation></message>
<message><source>Segment %1: </source><translation>Segment %1: </translation></message>
<message><source>there is no law "%1".</source><translation>zákon „%1“ neexistuje.</translation></message>
<message><source>Row %1: </source><translation>Řádek %1: </translation></message>
<message><source>It has both "rows" and "gear", but a cam is one or the other.</source><translation>Obsahuje „rows“ i „gear“, ale vačka může být jen jedno z toho.</translation></message>
<message><source>Cam %1: %2</source><translation>Vačka %1: %2</translation></message>
<message><source>It fails here while a GEAR uses this place: uncouple first.</source><translation>Zde selže, dokud toto místo používá GEAR: nejprve zrušte vazbu.</translation></message>
<message><source>the master</source><translation>master</translation></message>
<message><source>its WritePosition</source><translation>jeho WritePosition</translation></message>
<message><source>an incremental cam</source><translation>inkrementální vačka</translation></message>
<message><source>a cancelling cam</source><translation>vratná vačka</translation></message>
<message><source>the clutch closes in %1 cycles</source><translation>spojka sepne za %1 cyklů</translation></message>
<message><source>With torque on, this couples servo 1:</source><translation>Při zapnutém momentu se tímto naváže servo 1:</translation></message>
<message><source>"%1" has a value only while the program runs. Put a number in its place.</source><translation>„%1“ má hodnotu jen za běhu programu. Nahraďte tento výraz číslem.</translation></message>
<message><source>a sector has no cell "%1".</source><translation>sektor nemá buňku „%1“.</translation></message>
<message><source>The resolutions and decimals were left out: %1</source><translation>Rozlišení a desetinná místa byla vynechána: %1</translation></message>
<message><source>this is not of the form %1:codeG1 = 132.</source><translation>toto nemá tvar %1:codeG1 = 132.</translation></message>
<message><source>a table has only the rows 1 to %1.</source><translation>tabulka má jen řádky 1 až %1.</translation></message>
<message><source>%1 is %2 here, but %3 in line %4. Keep one cam in the file.</source><translation>%1 je zde %2, ale na řádku %4 je %3. Ponechte v souboru jednu vačku.</translation></message>
<message><source>Line %1: %2 was left out: %3</source><translation>Řádek %1: vynecháno %2: %3</translation></message>
<message><source>It holds no cam: no line is like AxisX:codeG1 = 132.</source><translation>Neobsahuje vačku: žádný řádek nemá tvar AxisX:codeG1 = 132.</translation></message>
<message><source>It has cams of more than %1 devices.</source><translation>Obsahuje vačky pro více než %1 zařízení.</translation></message>
<message><source>Made for decpt = %1, measure / pulse = %2 / %3, measurem / pulsem = %4 / %5.</source><translation>Vytvořeno pro decpt = %1, measure / pulse = %2 / %3, measurem / pulsem = %4 / %5.</translation></message>
<message><source>The table's address must be a multiple of 4.</source><translation>Adresa tabulky musí být násobkem 4.</translation></message>
<message><source>The axis's GEAR is running. Uncouple it first.</source><translation>GEAR této osy běží. Nejprve zrušte vazbu.</translation></message>
<message><source>The table did not read back as it was written.</source><translation>Zpětně přečtená tabulka neodpovídá zapsané.</translation></message>
<message><source>Load a cam</source><translation>Nahrát vačku</translation></message>
<message><source>%1 elements at byte %2</source><translation>prvků: %1, od bajtu %2</translation></message>
<message><source>The cam has no segment.</source><translation>Vačka nemá žádný segment.</translation></message>
<message><source>The master travel must be above zero.</source><translation>Dráha masteru musí být větší než nula.</translation></message>
<message><source>A travel or a ratio may be at most %1.</source><translation>Dráha nebo poměr smí být nejvýše %1.</translation></message>
<message><source>The ratio steps from %1 to %2 where this segment begins. Put a transition, such as a 5th degree, before it.</source><translation>Na začátku tohoto segmentu se poměr mění skokem z %1 na %2. Vložte před něj přechod, například 5. stupně.</translation></message>
<message><source>Dwell</source><translation>Prodleva</translation></message>
<message><source>Line</source><translation>Přímka</translation></message>
<message><source>5th degree</source><translation>5. stupeň</translation></message>
<message><source>7th degree</source><translation>7. stupeň</translation></message>
<message><source>Cycloid</source><translation>Cykloida</translation></message>
<message><source>Modified sine</source><translation>Modifikovaná sinusoida</translation></message>
<message><source>Modified trapezoid</source><translation>Modifikovaný lichoběžník</translation></message>
<message><source>The cam neither ends nor repeats, so no point table can hold it.</source><translation>Vačka nekončí ani se neopakuje, nelze ji tedy uložit do tabulky bodů.</translation></message>
<message><source>The cam has no row that takes master travel.</source><translation>Vačka nemá žádný řádek s dráhou masteru.</translation></message>
<message><source>The cam ends at row %1, but GEAR repeats its table.</source><translation>Vačka končí na řádku %1, ale GEAR svou tabulku opakuje.</translation></message>
<message><source>The table begins at row %1. What runs once before it is left out.</source><translation>Tabulka začíná řádkem %1. Co proběhne jednou před ním, je vynecháno.</translation></message>
<message><source>A point table has no codeM, so it switches no output.</source><translation>Tabulka bodů nemá codeM, nespíná tedy žádný výstup.</translation></message>
<message><source>A lap of %1 increments of the master is beyond GEAR's ratio.</source><translation>Oběh o délce %1 inkrementů masteru je mimo možnosti poměru GEAR.</translation></message>
<message><source>A point table has from %1 to %2 points.</source><translation>Tabulka bodů má od %1 do %2 bodů.</translation></message>
<message><source>The increments in a unit must be from 1e-9 to 1e12.</source><translation>Počet inkrementů na jednotku musí být od 1e-9 do 1e12.</translation></message>
<message><source>The cam is too long for a point table.</source><translation>Vačka je pro tabulku bodů příliš dlouhá.</translation></message>
<message><source>At the line speed a point lasts longer than a cycle, so the speed changes in steps. More points make them smaller.</source><translation>Při rychlosti linky trvá bod déle než cyklus, rychlost se tedy mění po skocích. Více bodů je zmenší.</translation></message>
<message><source>%1 points over %2 %3 of the master, as an incremental cam.</source><translation>Bodů: %1 na %2 %3 masteru, jako inkrementální vačka.</translation></message>
<message><source>%1 points over %2 %3 of the master, as a cancelling cam.</source><translation>Bodů: %1 na %2 %3 masteru, jako vratná vačka.</translation></message>
<message><source>Interpolation error: at most %1 %2 (%3 increments), at %4 %5.</source><translation>Chyba interpolace: nejvýše %1 %2 (inkrementů: %3), v poloze %4 %5.</translation></message>
<message><source>In : Out is %1 : %2, which drifts by %3 increments of the master in a million laps.</source><translation>In : Out je %1 : %2; posun za milion oběhů v inkrementech masteru: %3.</translation></message>
<message><source>As GEAR runs it at %1 %2/s in cycles of %3 ms: speed up to %4 %5/s, acceleration up to %6 %5/s² (rms %7).</source><translation>Při běhu v GEAR rychlostí %1 %2/s s cyklem %3 ms: rychlost až %4 %5/s, zrychlení až %6 %5/s² (efektivní %7).</translation></message>
<message><source>The ratio steps from %1 to %2 with no ramp.</source><translation>Poměr se mění skokem z %1 na %2 bez rampy.</translation></message>
<message><source>%1 That is %2 within one sample, which the slave cannot follow.</source><translation>%1 To je %2 během jednoho vzorku, což slave nedokáže sledovat.</translation></message>
<message><source>The cam never reaches this row.</source><translation>Vačka se na tento řádek nikdy nedostane.</translation></message>
<message><source>The cam never reaches rows %1 to %2.</source><translation>Vačka se nikdy nedostane na řádky %1 až %2.</translation></message>
<message><source>The slave's set point steps by %1 with no ramp.</source><translation>Žádaná hodnota slave se mění skokem o %1 bez rampy.</translation></message>
<message><source>Each lap leaves %1 on the master counter, which passes its range of ±%2 in lap %3.</source><translation>Každý oběh zanechá v čítači masteru %1; čítač překročí svůj rozsah ±%2 v oběhu %3.</translation></message>
<message><source>Each lap leaves %1 on the slave counter, which passes its range of ±%2 in lap %3.</source><translation>Každý oběh zanechá v čítači slave %1; čítač překročí svůj rozsah ±%2 v oběhu %3.</translation></message>
<message><source>The master counter passes its range of ±%1 here.</source><translation>Čítač masteru zde překročí svůj rozsah ±%1.</translation></message>
<message><source>The slave counter passes its range of ±%1 here.</source><translation>Čítač slave zde překročí svůj rozsah ±%1.</translation></message>
<message><source>The ratio is different on every pass and grows without bound, because no row in the loop sets it anew. The check has given up there.</source><translation>Poměr je při každém průchodu jiný a neomezeně roste, protože jej žádný řádek smyčky znovu nenastaví. Kontrola zde skončila.</translation></message>
<message><source>The loops had neither ended nor repeated after %1 rows, so later faults may be missing.</source><translation>Smyčky ani po %1 řádcích neskončily ani se nezopakovaly, pozdější chyby tedy mohou chybět.</translation></message>
<message><source>The slave moves %1 counts for each count of the master. Above 1.5 it runs rough; a finer master encoder helps.</source><translation>Počet impulzů slave na jeden impulz masteru je %1. Nad 1.5 je chod neklidný; pomůže jemnější snímač masteru.</translation></message>
<message><source>With so fine a resolution and so high a top speed, a QEM controller may overflow in codes 150 to 153.</source><translation>Při tak jemném rozlišení a tak vysoké maximální rychlosti může v řídicí jednotce QEM dojít u kódů 150 až 153 k přetečení.</translation></message>
<message><source>The cam runs past the last row. End it with 136, or jump back.</source><translation>Vačka přeběhne za poslední řádek. Ukončete ji kódem 136, nebo skočte zpět.</translation></message>
<message><source>The table is empty.</source><translation>Tabulka je prázdná.</translation></message>
<message><source>The cam runs into a row without a code. End it with 136, or jump back.</source><translation>Vačka doběhne na řádek bez kódu. Ukončete ji kódem 136, nebo skočte zpět.</translation></message>
<message><source>%1 is not a code of CAMMING4.</source><translation>%1 není kód CAMMING4.</translation></message>
<message><source>The softening is %1, and must be 0 to 4.</source><translation>Změkčení je %1, ale musí být 0 až 4.</translation></message>
<message><source>codeQsa is %1, and must be 0 (go on), 1 (stop) or 2 (gearing).</source><translation>codeQsa je %1, ale musí být 0 (pokračovat), 1 (zastavit) nebo 2 (převod).</translation></message>
<message><source>%1 must be more than 0.</source><translation>%1 musí být větší než 0.</translation></message>
<message><source>At %1 the master travels %2 in one sample, which is more than the whole row.</source><translation>Při %1 urazí master za jeden vzorek %2, což je více než celý řádek.</translation></message>
<message><source>The jump leads to row %1, but the rows are 1 to 128.</source><translation>Skok vede na řádek %1, ale řádky jsou 1 až 128.</translation></message>
<message><source>The radius is %1, but the arc's ends are %2 apart, which needs half of that.</source><translation>Poloměr je %1, ale konce oblouku jsou vzdáleny %2, což vyžaduje polovinu této vzdálenosti.</translation></message>
<message><source>The jumps lead on and on without reaching a row with master travel. The device takes 7 rows without it.</source><translation>Skoky vedou stále dál, aniž dosáhnou řádku s dráhou masteru. Zařízení připouští 7 řádků bez ní.</translation></message>
<message><source>The slave accelerates at %1, and its limit is %2.</source><translation>Slave zrychluje s %1 a jeho mez je %2.</translation></message>
<message><source>The slave brakes at %1, and its limit is %2.</source><translation>Slave brzdí s %1 a jeho mez je %2.</translation></message>
<message><source>The slave must reach %1 forwards, and its limit is %2.</source><translation>Slave musí dosáhnout %1 vpřed a jeho mez je %2.</translation></message>
<message><source>The slave must reach %1 backwards, and its limit is %2.</source><translation>Slave musí dosáhnout %1 vzad a jeho mez je %2.</translation></message>
<message><source>%1 is %2, and must be from %3 to %4.</source><translation>%1 je %2, ale musí být od %3 do %4.</translation></message>
<message><source>Once the gearing is released, this is error %1. %2</source><translation>Po uvolnění převodu jde o chybu %1. %2</translation></message>
<message><source>Once the gearing is released, this is warning %1. %2</source><translation>Po uvolnění převodu jde o varování %1. %2</translation></message>
<message><source>Each lap takes the slave %1 further, but its travel is limited.</source><translation>Každý oběh posune slave o %1 dál, ale jeho dráha je omezená.</translation></message>
<message><source>The slave needs a stroke of %1, from %2 to %3, and has %4.</source><translation>Slave potřebuje zdvih %1, od %2 do %3, a má %4.</translation></message>
<message><source>The slave goes down to %1, below its lowest position of %2.</source><translation>Slave klesá až na %1, pod svou nejnižší polohu %2.</translation></message>
<message><source>The slave goes up to %1, above its highest position of %2.</source><translation>Slave stoupá až na %1, nad svou nejvyšší polohu %2.</translation></message>
<message><source>The slave's %1 is %2, and its limit %3.</source><translation>Slave: %1 je %2, mez je %3.</translation></message>
<message><source>Change row %1 to %2 (%3)</source><translation>Změnit řádek %1 na %2 (%3)</translation></message>
<message><source>Set %1 of row %2 to %3</source><translation>Nastavit %1 řádku %2 na %3</translation></message>
<message><source>Remove row %1</source><translation>Odstranit řádek %1</translation></message>
<message><source>Remove rows %1 to %2</source><translation>Odstranit řádky %1 až %2</translation></message>
<message><source>Lower the line speed to %1</source><translation>Snížit rychlost linky na %1</translation></message>
<message><source>Let row %1 jump to row %2</source><translation>Skočit z řádku %1 na řádek %2</translation></message>
<message><source>Soften the joint of rows %1 and %2</source><translation>Změkčit přechod řádků %1 a %2</translation></message>
<message><source>Let row %1 subtract the whole lap</source><translation>Odečíst v řádku %1 celý oběh</translation></message>
<message><source>Insert a row that subtracts the lap from the counters</source><translation>Vložit řádek, který odečte oběh od čítačů</translation></message>
<message><source>%1, in counts</source><translation>%1, v impulzech</translation></message>
<message><source>Subtract from the counters</source><translation>Odečíst od čítačů</translation></message>
<message><source>Set both counters</source><translation>Nastavit oba čítače</translation></message>
<message><source>Set the master counter</source><translation>Nastavit čítač masteru</translation></message>
<message><source>Set the slave counter</source><translation>Nastavit čítač slave</translation></message>
<message><source>Accelerate from rest</source><translation>Zrychlit z klidu</translation></message>
<message><source>Accelerate to master speed</source><translation>Zrychlit na rychlost masteru</translation></message>
<message><source>Keep or change speed</source><translation>Držet nebo změnit rychlost</translation></message>
<message><source>Compensate</source><translation>Kompenzovat</translation></message>
<message><source>Brake to rest</source><translation>Zabrzdit do klidu</translation></message>
<message><source>Ramp up, then run</source><translation>Rozběh, pak chod</translation></message>
<message><source>Run, then brake</source><translation>Chod, pak brzdění</translation></message>
<message><source>Ramp from rest to a ratio</source><translation>Rampa z klidu na poměr</translation></message>
<message><source>Ramp to a ratio</source><translation>Rampa na poměr</translation></message>
<message><source>Constant ratio</source><translation>Stálý poměr</translation></message>
<message><source>Arc, X axis</source><translation>Oblouk, osa X</translation></message>
<message><source>Arc, Y axis</source><translation>Oblouk, osa Y</translation></message>
<message><source>Arc, tangent axis</source><translation>Oblouk, tečná osa</translation></message>
<message><source>Do nothing</source><translation>Nedělat nic</translation></message>
<message><source>End the cam</source><translation>Ukončit vačku</translation></message>
<message><source>Jump</source><translation>Skok</translation></message>
<message><source>Loop to row 1</source><translation>Smyčka na řádek 1</translation></message>
<message><source>Wait for the master</source><translation>Čekat na master</translation></message>
<message><source>Step the slave</source><translation>Posunout slave skokem</translation></message>
<message><source>Jump a number of times</source><translation>Skok s počtem opakování</translation></message>
<message><source>Accelerate</source><translation>Zrychlit</translation></message>
<message><source>To master speed</source><translation>Na rychlost masteru</translation></message>
<message><source>Run or ramp</source><translation>Chod či rampa</translation></message>
<message><source>Rest to a ratio</source><translation>Z klidu na poměr</translation></message>
<message><source>To a ratio</source><translation>Na poměr</translation></message>
<message><source>Arc, tangent</source><translation>Oblouk, tečna</translation></message>
<message><source>Subtract</source><translation>Odečíst</translation></message>
<message><source>Set slave</source><translation>Nastavit slave</translation></message>
<message><source>Set master</source><translation>Nastavit master</translation></message>
<message><source>Set both</source><translation>Nastavit oba</translation></message>
<message><source>Jump n times</source><translation>Skok n-krát</translation></message>
<message><source>Too many rows without master travel follow one another. The device takes 7, of which 3 may update the counters.</source><translation>Po sobě následuje příliš mnoho řádků bez dráhy masteru. Zařízení jich připouští 7, z nichž 3 smějí měnit čítače.</translation></message>
<message><source>A jump leads to a row that starts from rest, while the slave still moves.</source><translation>Skok vede na řádek, který začíná z klidu, zatímco se slave ještě pohybuje.</translation></message>
<message><source>The row has no valid code.</source><translation>Řádek nemá platný kód.</translation></message>
<message><source>The row is over in less than one sample.</source><translation>Řádek skončí za méně než jeden vzorek.</translation></message>
<message><source>The row was written while it ran.</source><translation>Do řádku se zapisovalo za jeho běhu.</translation></message>
<message><source>The jump leads outside rows 1 to 128.</source><translation>Skok vede mimo řádky 1 až 128.</translation></message>
<message><source>A wait for the master (160) must come before any motion, jump or other wait.</source><translation>Čekání na master (160) musí předcházet každému pohybu, skoku i jinému čekání.</translation></message>
<message><source>The radius is too small to reach the arc's end.</source><translation>Poloměr je příliš malý na dosažení konce oblouku.</translation></message>
<message><source>The arc has a radius but ends where it starts. A full circle takes two rows.</source><translation>Oblouk má poloměr, ale končí tam, kde začíná. Celá kružnice vyžaduje dva řádky.</translation></message>
<message><source>The slave accelerates harder than its limit.</source><translation>Slave zrychluje prudčeji, než dovoluje jeho mez.</translation></message>
<message><source>The slave brakes harder than its limit.</source><translation>Slave brzdí prudčeji, než dovoluje jeho mez.</translation></message>
<message><source>The slave cannot go that fast forwards: the output is at +10 V.</source><translation>Slave nemůže jet vpřed tak rychle: výstup je na +10 V.</translation></message>
<message><source>The slave cannot go that fast backwards: the output is at -10 V.</source><translation>Slave nemůže jet vzad tak rychle: výstup je na -10 V.</translation></message>
<message><source>The slave leaves the row in the opposite direction to that in which it came.</source><translation>Slave opouští řádek opačným směrem, než kterým do něj vstoupil.</translation></message>
<message><source>The row starts from rest while the slave still moves, so its speed drops to 0 at once.</source><translation>Řádek začíná z klidu, zatímco se slave ještě pohybuje, jeho rychlost tedy naráz klesne na 0.</translation></message>
<message><source>The slave reverses inside the row, as its travel is too short for the speed that it has.</source><translation>Slave uvnitř řádku obrací směr, protože jeho dráha je pro danou rychlost příliš krátká.</translation></message>
<message><source>A capture was delayed while the device recalculated.</source><translation>Zachycení se zpozdilo, protože zařízení přepočítávalo.</translation></message>
<message><source>The master is already past the start position, and must come back first.</source><translation>Master je již za počáteční polohou a musí se nejprve vrátit.</translation></message>
<message><source>The joint is not softened. That needs a 154 or 254 directly below, no stop or gearing, and a ramp that lasts one sample.</source><translation>Přechod není změkčen. To vyžaduje kód 154 nebo 254 hned pod ním, žádné zastavení ani převod a rampu trvající jeden vzorek.</translation></message>
<message><source>A command was refused in the device's present state.</source><translation>Povel byl v současném stavu zařízení odmítnut.</translation></message>
<message><source>The slave is further from its set point than syncrange allows.</source><translation>Slave je od své žádané hodnoty dále, než dovoluje syncrange.</translation></message>
<message><source>Unknown code</source><translation>Neznámý kód</translation></message>
<message><source>%1, counterclockwise</source><translation>%1, proti směru hodinových ručiček</translation></message>
<message><source>%1, clockwise</source><translation>%1, po směru hodinových ručiček</translation></message>
<message><source>%1, cycloidal</source><translation>%1, cykloidní</translation></message>
<message><source>%1, CCW</source><translation>%1, CCW</translation></message>
<message><source>%1, CW</source><translation>%1, CW</translation></message>
<message><source>%1, cycl.</source><translation>%1, cykl.</translation></message>
<message><source>Arc</source><translation>Oblouk</translation></message>
<message><source>Brake</source><translation>Brzdění</translation></message>
<message><source>Run</source><translation>Chod</translation></message>
<message><source>Counters</source><translation>Čítače</translation></message>
<message><source>Sequence</source><translation>Sekvence</translation></message>
<message><source>One ramp from rest. It ends at twice slave travel over master travel.</source><translation>Jedna rampa z klidu. Končí na dvojnásobku podílu dráhy slave a dráhy masteru.</translation></message>
<message><source>From rest to the master's speed, in two ramps that make the slave travel.</source><translation>Z klidu na rychlost masteru, ve dvou rampách, které dají dráhu slave.</translation></message>
<message><source>One ramp from the present ratio to the one that makes the slave travel. From rest and with no slave travel, it is a dwell.</source><translation>Jedna rampa ze současného poměru na ten, který dá dráhu slave. Z klidu a bez dráhy slave jde o prodlevu.</translation></message>
<message><source>Makes the slave travel in two ramps, and leaves at the ratio that it came with.</source><translation>Urazí dráhu slave ve dvou rampách a končí se stejným poměrem, s jakým začal.</translation></message>
<message><source>From the present ratio to rest, in two ramps that make the slave travel.</source><translation>Ze současného poměru do klidu, ve dvou rampách, které dají dráhu slave.</translation></message>
<message><source>Ramps up from rest over the auxiliary travels, then runs the main travels at their ratio.</source><translation>Rozběhne se z klidu na pomocných drahách a pak projede hlavní dráhy v jejich poměru.</translation></message>
<message><source>Runs the main travels as a 133, then brakes to rest over the auxiliary ones.</source><translation>Projede hlavní dráhy jako 133 a pak na pomocných zabrzdí do klidu.</translation></message>
<message><source>Ramps from rest to the ratio of the two coefficients, over the auxiliary travels.</source><translation>Rampa z klidu na poměr obou koeficientů, na pomocných drahách.</translation></message>
<message><source>Ramps from the present ratio to that of the two coefficients, over the auxiliary travels.</source><translation>Rampa ze současného poměru na poměr obou koeficientů, na pomocných drahách.</translation></message>
<message><source>Steps to the ratio of the travels and keeps it. Its joint with another such row can be softened, and as gearing it never ends.</source><translation>Přejde skokem na poměr drah a drží jej. Přechod na další takový řádek lze změkčit a jako převod nikdy nekončí.</translation></message>
<message><source>One axis of a circular path, along which the master travels. Give every axis the same numbers; a negative radius takes the long way round.</source><translation>Jedna osa kruhové dráhy, po níž se pohybuje master. Všem osám zadejte stejná čísla; záporný poloměr vede delší cestou.</translation></message>
<message><source>Keeps a row free.</source><translation>Ponechá řádek volný.</translation></message>
<message><source>The slave holds its last position, with no ramp.</source><translation>Slave drží svou poslední polohu, bez rampy.</translation></message>
<message><source>Goes on at another row, and leaves the counters as they are.</source><translation>Pokračuje na jiném řádku a čítače nemění.</translation></message>
<message><source>Goes on at row 1, and takes the lap's travel off both counters.</source><translation>Pokračuje na řádku 1 a od obou čítačů odečte dráhu oběhu.</translation></message>
<message><source>Changes what the counters show. Nothing moves.</source><translation>Změní údaj čítačů. Nic se nepohne.</translation></message>
<message><source>The cam starts when the master passes this position forwards.</source><translation>Vačka se spustí, když master přejede tuto polohu vpřed.</translation></message>
<message><source>Moves the slave's set point at once, to correct a tangent axis.</source><translation>Naráz posune žádanou hodnotu slave, pro korekci tečné osy.</translation></message>
<message><source>Jumps that many times and then goes on below, so the rows before it run once more than that.</source><translation>Skočí tolikrát, kolik je zadáno, a pak pokračuje níže; předchozí řádky tedy proběhnou o jednou více.</translation></message>
<message><source>Code</source><translation>Kód</translation></message>
<message><source>Master travel</source><translation>Dráha masteru</translation></message>
<message><source>Slave travel</source><translation>Dráha slave</translation></message>
<message><source>Master travel of the ramp</source><translation>Dráha masteru na rampě</translation></message>
<message><source>Slave travel of the ramp</source><translation>Dráha slave na rampě</translation></message>
<message><source>Master coefficient</source><translation>Koeficient masteru</translation></message>
<message><source>Slave coefficient</source><translation>Koeficient slave</translation></message>
<message><source>Softening</source><translation>Změkčení</translation></message>
<message><source>At the row's end</source><translation>Na konci řádku</translation></message>
<message><source>Target row</source><translation>Cílový řádek</translation></message>
<message><source>Number of jumps</source><translation>Počet skoků</translation></message>
<message><source>Jumps made</source><translation>Provedené skoky</translation></message>
<message><source>Off the master counter</source><translation>Odečíst od čítače masteru</translation></message>
<message><source>Off the slave counter</source><translation>Odečíst od čítače slave</translation></message>
<message><source>New master position</source><translation>Nová poloha masteru</translation></message>
<message><source>New slave position</source><translation>Nová poloha slave</translation></message>
<message><source>Start position</source><translation>Počáteční poloha</translation></message>
<message><source>Radius</source><translation>Poloměr</translation></message>
<message><source>X travel</source><translation>Dráha X</translation></message>
<message><source>Y travel</source><translation>Dráha Y</translation></message>
<message><source>Arc length</source><translation>Délka oblouku</translation></message>
<message><source>Slave step</source><translation>Skok slave</translation></message>
<message><source>User code</source><translation>Uživatelský kód</translation></message>
<message><source>None</source><translation>Žádné</translation></message>
<message><source>Go on</source><translation>Pokračovat</translation></message>
<message><source>Gearing</source><translation>Převod</translation></message>
<message><source>The manual is of two minds about gearing. We wrap both counters after each master travel, and release the row only there.</source><translation>Příručka si u převodu protiřečí. Oba čítače přetáčíme po každé dráze masteru a řádek uvolňujeme jen tam.</translation></message>
<message><source>The manual does not say where the softening ramp lies. We centre it on the joint, with the chosen fraction on each side.</source><translation>Příručka neuvádí, kde leží změkčovací rampa. Umisťujeme ji středem na přechod, se zvoleným podílem na každé straně.</translation></message>
<message><source>The manual gives no formula for its "epicycloidal" ramp. We use a cycloid; a half cosine would differ by up to 1.65 % of the ramp's length times its change of ratio.</source><translation>Příručka neuvádí vzorec své „epicykloidní“ rampy. Používáme cykloidu; půlkosinus by se lišil až o 1.65 % délky rampy násobené její změnou poměru.</translation></message>
<message><source>The manual is unclear about a ramp with no slave travel given. We make one ramp, and take the travel that it gives.</source><translation>Příručka je nejasná u rampy bez zadané dráhy slave. Provádíme jednu rampu a bereme dráhu, která z ní vyjde.</translation></message>
<message><source>One ramp cannot meet both travels and both ratios, and the manual does not say what the device does. We use two ramps of equal length.</source><translation>Jedna rampa nemůže splnit obě dráhy i oba poměry a příručka neuvádí, co zařízení udělá. Používáme dvě stejně dlouhé rampy.</translation></message>
<message><source>The manual's figures of arcs are lost. We take X to the right and Y upwards.</source><translation>Obrázky oblouků z příručky se nedochovaly. Bereme X doprava a Y nahoru.</translation></message>
<message><source>The manual gives no unit for the tangent axis. We use degrees, counterclockwise.</source><translation>Příručka neuvádí jednotku tečné osy. Používáme stupně, proti směru hodinových ručiček.</translation></message>
<message><source>The manual does not say how the slave gets there. We step the set point, and keep the ratio.</source><translation>Příručka neuvádí, jak se tam slave dostane. Žádanou hodnotu měníme skokem a poměr zachováváme.</translation></message>
<message><source>speed</source><translation>rychlost</translation></message>
<message><source>peak acceleration</source><translation>špičkové zrychlení</translation></message>
<message><source>rms acceleration</source><translation>efektivní zrychlení</translation></message>
<message><source>jerk</source><translation>ryv</translation></message>
<message><source>a step of speed</source><translation>skok rychlosti</translation></message>
<message><source>sample time</source><translation>perioda vzorkování</translation></message>
<message><source>The table has only the rows 1 to %1.</source><translation>Tabulka má jen řádky 1 až %1.</translation></message>
<message><source>The table holds %1 rows, and has room for %2 more, not for %3.</source><translation>Počet řádků tabulky je %1; přidat lze ještě %2, nikoli %3.</translation></message>
<message><source>The run-up moves this axis by %1 before the arc, and the run-out by %2 after it.</source><translation>Rozběh posune tuto osu před obloukem o %1 a doběh za ním o %2.</translation></message>
<message><source>The end must differ from the start. A whole circle takes two arcs.</source><translation>Konec se musí lišit od začátku. Celá kružnice vyžaduje dva oblouky.</translation></message>
<message><source>The radius must be at least %1, half of the way to the end.</source><translation>Poloměr musí být alespoň %1, polovina vzdálenosti ke konci.</translation></message>
<message><source>The arc turns by %1° over %2 of the master. Give the path's other axes the same numbers.</source><translation>Oblouk se otočí o %1° na dráze masteru %2. Ostatním osám dráhy zadejte stejná čísla.</translation></message>
<message><source>One axis of a circular path. The master's travel is the length of the path.</source><translation>Jedna osa kruhové dráhy. Dráha masteru je délkou této dráhy.</translation></message>
<message><source>Each axis of the path has a table of its own.</source><translation>Každá osa dráhy má vlastní tabulku.</translation></message>
<message><source>X</source><translation>X</translation></message>
<message><source>Y</source><translation>Y</translation></message>
<message><source>Tangent</source><translation>Tečna</translation></message>
<message><source>Of the circle.</source><translation>Poloměr kružnice.</translation></message>
<message><source>End, X</source><translation>Konec, X</translation></message>
<message><source>From the arc's start, to the right.</source><translation>Od začátku oblouku doprava.</translation></message>
<message><source>End, Y</source><translation>Konec, Y</translation></message>
<message><source>From the arc's start, upwards.</source><translation>Od začátku oblouku nahoru.</translation></message>
<message><source>Direction</source><translation>Směr</translation></message>
<message><source>With X to the right and Y up.</source><translation>Při X doprava a Y nahoru.</translation></message>
<message><source>Clockwise</source><translation>Po směru hod. ručiček</translation></message>
<message><source>Counterclockwise</source><translation>Proti směru hod. ručiček</translation></message>
<message><source>The long one is more than half of the circle.</source><translation>Dlouhý je více než polovina kružnice.</translation></message>
<message><source>Short</source><translation>Krátký</translation></message>
<message><source>Long</source><translation>Dlouhý</translation></message>
<message><source>Run-up</source><translation>Rozběh</translation></message>
<message><source>The master's travel to reach the arc's speed, and again to stop. With 0 the speed steps.</source><translation>Dráha masteru pro dosažení rychlosti oblouku a znovu pro zastavení. Při 0 se rychlost mění skokem.</translation></message>
<message><source>The step must not be zero.</source><translation>Krok nesmí být nulový.</translation></message>
<message><source>The move must not be longer than the cycle.</source><translation>Pohyb nesmí být delší než cyklus.</translation></message>
<message><source>The steady share must be below 100 %, to leave room for the ramps.</source><translation>Podíl stálé rychlosti musí být pod 100 %, aby zbylo místo na rampy.</translation></message>
<message><source>Each step of %1 takes %2 ms, and is followed by %3 ms at rest.</source><translation>Každý krok o %1 trvá %2 ms a následuje po něm %3 ms klidu.</translation></message>
<message><source>Indexer</source><translation>Krokování</translation></message>
<message><source>The slave makes one step in each cycle of the master, and rests for the remainder.</source><translation>Slave udělá v každém cyklu masteru jeden krok a po zbytek cyklu stojí.</translation></message>
<message><source>Step</source><translation>Krok</translation></message>
<message><source>The slave's travel in one cycle. Negative goes backwards.</source><translation>Dráha slave v jednom cyklu. Záporná vede vzad.</translation></message>
<message><source>Cycle</source><translation>Cyklus</translation></message>
<message><source>The master's travel from one step to the next.</source><translation>Dráha masteru od jednoho kroku k dalšímu.</translation></message>
<message><source>The master's travel during the step.</source><translation>Dráha masteru během kroku.</translation></message>
<message><source>Steady share</source><translation>Podíl stálé rychlosti</translation></message>
<message><source>How much of the move is at constant speed.</source><translation>Jaká část pohybu probíhá stálou rychlostí.</translation></message>
<message><source>The cam ends after this many. 0 repeats for ever.</source><translation>Po tomto počtu vačka skončí. 0 opakuje stále.</translation></message>
<message><source>for ever</source><translation>stále</translation></message>
<message><source>The drum needs at least one knife.</source><translation>Buben musí mít alespoň jeden nůž.</translation></message>
<message><source>The cutting zone must be shorter than the cut length, and than the %1 from one knife to the next.</source><translation>Zóna řezu musí být kratší než délka řezu i než vzdálenost %1 mezi sousedními noži.</translation></message>
<message><source>Start with a knife %1 before the cutting zone. Row 2 has codeM 1000.</source><translation>Začněte s nožem %1 před zónou řezu. Řádek 2 má codeM 1000.</translation></message>
<message><source>Between two cuts the drum keeps turning, at a ratio of %1 halfway.</source><translation>Mezi dvěma řezy se buben stále otáčí, v polovině s poměrem %1.</translation></message>
<message><source>Between two cuts the drum rests while the line moves %1.</source><translation>Mezi dvěma řezy buben stojí, zatímco linka urazí %1.</translation></message>
<message><source>Rotary knife</source><translation>Rotační nůž</translation></message>
<message><source>A drum cuts at the line's speed, and makes up the difference between cuts.</source><translation>Buben řeže rychlostí linky a rozdíl vyrovnává mezi řezy.</translation></message>
<message><source>Cut length</source><translation>Délka řezu</translation></message>
<message><source>The master's travel from one cut to the next.</source><translation>Dráha masteru od jednoho řezu k dalšímu.</translation></message>
<message><source>Circumference</source><translation>Obvod</translation></message>
<message><source>Of the circle that the knife's edge describes.</source><translation>Obvod kružnice, kterou opisuje ostří nože.</translation></message>
<message><source>Knives</source><translation>Nože</translation></message>
<message><source>Evenly spaced on the drum.</source><translation>Rovnoměrně rozmístěné na bubnu.</translation></message>
<message><source>Cutting zone</source><translation>Zóna řezu</translation></message>
<message><source>The edge's travel at the line's speed.</source><translation>Dráha ostří při rychlosti linky.</translation></message>
<message><source>Line speed</source><translation>Rychlost linky</translation></message>
<message><source>The master's highest speed.</source><translation>Nejvyšší rychlost masteru.</translation></message>
<message><source>Ramps</source><translation>Rampy</translation></message>
<message><source>Cycloidal ramps have no steps of acceleration, and twice its peak.</source><translation>Cykloidní rampy nemají skoky zrychlení, jeho špička je však dvojnásobná.</translation></message>
<message><source>Linear</source><translation>Lineární</translation></message>
<message><source>Cycloidal</source><translation>Cykloidní</translation></message>
<message><source>The table is for a controller with decpt = %1.</source><translation>Tabulka je pro řídicí jednotku s decpt = %1.</translation></message>
<message><source>Row %1 would need %2 = %3, but it holds only %4 to %5.</source><translation>Řádek %1 by potřeboval %2 = %3, ale pojme jen %4 až %5.</translation></message>
<message><source>Settling time</source><translation>Doba ustálení</translation></message>
<message><source>At the line's speed, before the knife starts.</source><translation>Při rychlosti linky, než se spustí nůž.</translation></message>
<message><source>Knife time</source><translation>Doba řezu</translation></message>
<message><source>Until the knife is clear of the product again.</source><translation>Než nůž opět opustí výrobek.</translation></message>
<message><source>Stroke</source><translation>Zdvih</translation></message>
<message><source>How far the carriage can travel. 0 is not checked.</source><translation>Jak daleko může vozík dojet. 0 se nekontroluje.</translation></message>
<message><source>not checked</source><translation>bez kontroly</translation></message>
<message><source>The gap must be 0, or at least %1.</source><translation>Mezera musí být 0, nebo alespoň %1.</translation></message>
<message><source>After the cut, %1 % of extra speed opens a gap of %2.</source><translation>Po řezu vytvoří rychlost vyšší o %1 % mezeru %2.</translation></message>
<message><source>Synchronous for %1. Row %2 has codeM 1000, for the knife.</source><translation>Synchronně na dráze %1. Řádek %2 má codeM 1000, pro nůž.</translation></message>
<message><source>The cut length leaves no room for the return: the way out alone takes %1.</source><translation>Délka řezu nenechává místo na návrat: samotná cesta vpřed zabere %1.</translation></message>
<message><source>The carriage goes out by %1, and returns while the line moves %2.</source><translation>Vozík vyjede o %1 a vrátí se, zatímco linka urazí %2.</translation></message>
<message><source>Synchronous for %1, and then one return segment.</source><translation>Synchronně na dráze %1, pak jeden segment návratu.</translation></message>
<message><source>Ramp length</source><translation>Délka rampy</translation></message>
<message><source>The master's travel while the carriage gets up to its speed, and again while it brakes.</source><translation>Dráha masteru, než vozík dosáhne jeho rychlosti, a znovu při brzdění.</translation></message>
<message><source>Extra speed</source><translation>Navýšení rychlosti</translation></message>
<message><source>Above the line's, after the cut. 0 for none.</source><translation>Nad rychlost linky, po řezu. 0 znamená žádné.</translation></message>
<message><source>Gap</source><translation>Mezera</translation></message>
<message><source>How far the extra speed takes the cut piece ahead.</source><translation>O kolik navýšená rychlost odsune odříznutý kus vpřed.</translation></message>
<message><source>Flying shear</source><translation>Letmé nůžky</translation></message>
<message><source>A carriage joins the line, cuts, pulls the piece ahead and returns.</source><translation>Vozík se synchronizuje s linkou, odřízne kus, odtáhne jej vpřed a vrátí se.</translation></message>
<message><source>Return law</source><translation>Zákon návratu</translation></message>
<message><source>From one cut to the next.</source><translation>Od jednoho řezu k dalšímu.</translation></message>
<message><source>Flying shear for GEAR</source><translation>Letmé nůžky pro GEAR</translation></message>
<message><source>A point table for TG Motion's GEAR, with a smooth return. CAMMING4 cannot run it.</source><translation>Tabulka bodů pro GEAR v TG Motion, s plynulým návratem. CAMMING4 ji nemůže spustit.</translation></message>
<message><source>The two ramps take %1, which leaves nothing of the width.</source><translation>Obě rampy zaberou %1, takže ze šířky nic nezbývá.</translation></message>
<message><source>A layer takes %1 with its dwell. Between the ramps the mean pitch is %2 %3/%4.</source><translation>Vrstva zabere i s prodlevou %1. Mezi rampami je střední stoupání %2 %3/%4.</translation></message>
<message><source>Start with the guide at the flange that it leaves in the positive direction.</source><translation>Začněte s rozvaděčem u čela, od kterého odjíždí v kladném směru.</translation></message>
<message><source>Spool speed</source><translation>Rychlost cívky</translation></message>
<message><source>Wire guide</source><translation>Rozvaděč drátu</translation></message>
<message><source>A guide lays the wire across a spool and back, and waits at each flange.</source><translation>Rozvaděč ukládá drát po šířce cívky tam a zpět a u každého čela čeká.</translation></message>
<message><source>Width</source><translation>Šířka</translation></message>
<message><source>The guide's travel from flange to flange.</source><translation>Dráha rozvaděče od čela k čelu.</translation></message>
<message><source>Pitch</source><translation>Stoupání</translation></message>
<message><source>The guide's travel for one unit of the spool's.</source><translation>Dráha rozvaděče na jednotku dráhy cívky.</translation></message>
<message><source>The spool's travel while the guide starts, and again while it stops.</source><translation>Dráha cívky při rozběhu rozvaděče a znovu při jeho zastavování.</translation></message>
<message><source>The spool's travel while the guide waits at a flange.</source><translation>Dráha cívky, zatímco rozvaděč čeká u čela.</translation></message>
<message><source>it is too large.</source><translation>hodnota je příliš velká.</translation></message>
<message><source>it must be from 0 to %1: %2.</source><translation>hodnota musí být od 0 do %1: %2.</translation></message>
<message><source>it must be above zero.</source><translation>hodnota musí být větší než nula.</translation></message>
<message><source>it must not be negative.</source><translation>hodnota nesmí být záporná.</translation></message>
<message><source>it must be a whole number from 0 up.</source><translation>hodnota musí být celé číslo od 0 výše.</translation></message>
<message><source>These numbers give no cam that runs: %1</source><translation>Z těchto čísel nevznikne funkční vačka: %1</translation></message>
<message><source>This wizard has no field "%1".</source><translation>Tento průvodce nemá pole „%1“.</translation></message>
<message><source>A CANopen device needs its node, from 1 to 127, as in canopen:can0?node=3. A scan finds it.</source><translation>Zařízení CANopen vyžaduje číslo uzlu od 1 do 127, například canopen:can0?node=3. Najde je prohledání sběrnice.</translation></message>
<message><source>Another master sends SDOs to node %1. A node serves one at a time, so transfers of either may fail.</source><translation>Jiný master posílá SDO uzlu %1. Uzel obsluhuje vždy jen jedno, přenosy obou tedy mohou selhat.</translation></message>
<message><source>The heartbeat of node %1 has stopped.</source><translation>Heartbeat uzlu %1 ustal.</translation></message>
<message><source>Node %1 is no longer stopped.</source><translation>Uzel %1 již není zastaven.</translation></message>
<message><source>Node %1 is stopped, so it answers no SDO. Make it pre-operational.</source><translation>Uzel %1 je zastaven, na SDO tedy neodpovídá. Převeďte jej do stavu pre-operational.</translation></message>
<message><source>CANopen node</source><translation>Uzel CANopen</translation></message>
<message><source>Product %1 of vendor %2</source><translation>Výrobek %1 výrobce %2</translation></message>
<message><source>CANopen, node %1, %2 kb/s</source><translation>CANopen, uzel %1, %2 kb/s</translation></message>
<message><source>Node %1 has restarted.</source><translation>Uzel %1 se restartoval.</translation></message>
<message><source>Node %1 reports %2.</source><translation>Uzel %1 hlásí %2.</translation></message>
<message><source>The drive now runs at %1 b/s, and other devices use %2 at %3 b/s.</source><translation>Pohon nyní komunikuje rychlostí %1 b/s a ostatní zařízení používají %2 s %3 b/s.</translation></message>
<message><source>The drive now runs at %1 b/s. Give the interface that rate, and connect to %3: sudo ip link set %2 down &amp;&amp; sudo ip link set %2 up type can bitrate %1</source><translation>Pohon nyní komunikuje rychlostí %1 b/s. Nastavte tuto rychlost na rozhraní a připojte se k %3: sudo ip link set %2 down &amp;&amp; sudo ip link set %2 up type can bitrate %1</translation></message>
<message><source>NMT "%1"</source><translation>NMT „%1“</translation></message>
<message><source>Node %1 is restarting.</source><translation>Uzel %1 se restartuje.</translation></message>
<message><source>Node %1 was asked to be %2, and says that it is %3.</source><translation>Uzel %1 měl přejít do stavu %2, ale hlásí stav %3.</translation></message>
<message><source>Node %1 has sent no heartbeat since the command.</source><translation>Uzel %1 od povelu neposlal žádný heartbeat.</translation></message>
<message><source>Another controller sends node %1 its RPDO %2 (%3). The drive would obey that, even after Stop. Stop or disconnect the controller first.</source><translation>Jiná řídicí jednotka posílá uzlu %1 jeho RPDO %2 (%3). Pohon by se jím řídil, a to i po povelu Stop. Nejprve řídicí jednotku zastavte nebo odpojte.</translation></message>
<message><source>Another node sends SYNC on %1.</source><translation>Jiný uzel posílá SYNC na %1.</translation></message>
<message><source>At %1 kb/s the SYNC period is from %2 to %3 ms.</source><translation>Při %1 kb/s je perioda SYNC od %2 do %3 ms.</translation></message>
<message><source>every %1 ms</source><translation>každých %1 ms</translation></message>
<message><source>%1=%2 is not a node id, which is from 1 to 127.</source><translation>%1=%2 není číslo uzlu; to je od 1 do 127.</translation></message>
<message><source>The host and the drive cannot both be node %1.</source><translation>Počítač a pohon nemohou být oba uzlem %1.</translation></message>
<message><source>Node %1 on %2 is already connected.</source><translation>Uzel %1 na %2 je již připojen.</translation></message>
<message><source>%1 is already open as %2, %3 b/s.</source><translation>Port %1 je již otevřen jako %2, %3 b/s.</translation></message>
<message><source>The node's PDOs have begun, ended or changed.</source><translation>PDO uzlu začala chodit, ustala nebo se změnila.</translation></message>
<message><source>The node's PDOs hold some of these channels, and would sample them at one instant. They come while it is operational and gets SYNC.</source><translation>PDO uzlu obsahují některé z těchto kanálů a vzorkovala by je v jednom okamžiku. Chodí, když je uzel ve stavu operational a dostává SYNC.</translation></message>
<message><source>TPDO %1</source><translation>TPDO %1</translation></message>
<message><source>TPDO %1 and SDO polling</source><translation>TPDO %1 a dotazování SDO</translation></message>
<message><source>A test is still running.</source><translation>Test stále běží.</translation></message>
<message><source>The axis is still busy.</source><translation>Osa je stále zaneprázdněna.</translation></message>
<message><source>Its hardware enable is off.</source><translation>Jeho hardwarové povolení je vypnuto.</translation></message>
<message><source>Check its hardware enable, its STO inputs and its supply.</source><translation>Zkontrolujte jeho hardwarové povolení, vstupy STO a napájení.</translation></message>
<message><source>Many EtherCAT drives obey only in OP: become master in the Bus workspace, and use Motion. Else check its hardware enable, its STO inputs and its supply.</source><translation>Mnoho pohonů EtherCAT přijímá povely jen v OP: staňte se masterem v pracovním prostoru Sběrnice a použijte Pohyb. Jinak zkontrolujte hardwarové povolení, vstupy STO a napájení.</translation></message>
<message><source>The mode is %1, at zero torque: a hanging load is not held.</source><translation>Režim je %1, s nulovým momentem: zavěšené břemeno není drženo.</translation></message>
<message><source>The drive is in its maker's own mode %1, and may follow an outside signal as soon as it is enabled.</source><translation>Pohon je ve vlastním režimu výrobce %1 a hned po zapnutí může sledovat vnější signál.</translation></message>
<message><source>The drive has a fault (%1). Clear it first.</source><translation>Pohon má poruchu (%1). Nejprve ji smažte.</translation></message>
<message><source>The shaft is still turning. Let it come to rest.</source><translation>Hřídel se stále otáčí. Nechte ji zastavit.</translation></message>
<message><source>The drive stays in "%1". %2</source><translation>Pohon zůstává ve stavu „%1“. %2</translation></message>
<message><source>The drive did not enable: %1.</source><translation>Pohon se nezapnul: %1.</translation></message>
<message><source>The drive is still enabled.</source><translation>Pohon je stále zapnutý.</translation></message>
<message><source>The fault could not be cleared: %1.</source><translation>Poruchu se nepodařilo smazat: %1.</translation></message>
<message><source>"%1" leads nowhere from "%2".</source><translation>„%1“ ze stavu „%2“ nikam nevede.</translation></message>
<message><source>The drive's state is not known.</source><translation>Stav pohonu není znám.</translation></message>
<message><source>%1 needs the power stage off.</source><translation>%1 vyžaduje vypnutý výkonový stupeň.</translation></message>
<message><source>Setting the reference</source><translation>Nastavení reference</translation></message>
<message><source>The home offset is not zero. Home the axis on the CiA 402 page.</source><translation>Ofset reference není nulový. Zreferujte osu na stránce CiA 402.</translation></message>
<message><source>This drive sets its position only while it is enabled. Use homing method 37 on the CiA 402 page.</source><translation>Tento pohon nastavuje polohu, jen když je zapnutý. Použijte metodu referování 37 na stránce CiA 402.</translation></message>
<message><source>The drive ignores the quick stop. Use the hardware stop.</source><translation>Pohon ignoruje rychlé zastavení. Použijte hardwarové zastavení.</translation></message>
<message><source>Stop has not reached the drive, which may still be moving. Use the hardware stop.</source><translation>Stop nedorazil do pohonu, který se může stále pohybovat. Použijte hardwarové zastavení.</translation></message>
<message><source>A test's settings are still in the drive. Do not store them: take control again and put yours back.</source><translation>V pohonu stále jsou nastavení testu. Neukládejte je: znovu převezměte řízení a vraťte svá nastavení.</translation></message>
<message><source>%1 needs another D-Mode. Disable the axis first.</source><translation>%1 vyžaduje jiný D-Mode. Nejprve vypněte osu.</translation></message>
<message><source>Changing to %1</source><translation>Změna na %1</translation></message>
<message><source>The mode changes only while the axis is at rest.</source><translation>Režim lze změnit, jen když je osa v klidu.</translation></message>
<message><source>Clear the fault, and enable the drive.</source><translation>Smažte poruchu a zapněte pohon.</translation></message>
<message><source>Enable the drive first.</source><translation>Nejprve zapněte pohon.</translation></message>
<message><source>The drive's limits have not been read yet.</source><translation>Meze pohonu ještě nebyly přečteny.</translation></message>
<message><source>The drive's factors have changed. Check the numbers.</source><translation>Převodní faktory pohonu se změnily. Zkontrolujte hodnoty.</translation></message>
<message><source>This test needs your confirmation that a hardware stop is within reach.</source><translation>Tento test vyžaduje vaše potvrzení, že máte na dosah hardwarové zastavení.</translation></message>
<message><source>The axis is moving already. A test starts from rest.</source><translation>Osa se již pohybuje. Test začíná z klidu.</translation></message>
<message><source>Stop has not reached the drive, so its timeouts stay armed.</source><translation>Stop nedorazil do pohonu, jeho časové limity proto zůstávají aktivní.</translation></message>
<message><source>Putting back D-Mode</source><translation>Vrácení D-Mode</translation></message>
<message><source>This controlword would enable the drive together with a reset or a start. Send each on its own.</source><translation>Toto řídicí slovo by zapnulo pohon současně s resetem nebo startem. Pošlete každý povel zvlášť.</translation></message>
<message><source>K-Command would run the set-points that are pending. Use Enable.</source><translation>K-Command by provedl čekající žádané hodnoty. Použijte Zapnout.</translation></message>
<message><source>In %1 the axis would jump there with no ramp. Move it on the CiA 402 page.</source><translation>V režimu %1 by tam osa skočila bez rampy. Pohybujte jí na stránce CiA 402.</translation></message>
<message><source>A test's settings would be stored. Put yours back first.</source><translation>Uložila by se nastavení testu. Nejprve vraťte svá nastavení.</translation></message>
<message><source>%1 cannot change while a test is running.</source><translation>%1 nelze měnit, dokud běží test.</translation></message>
<message><source>Changing %1</source><translation>Změna %1</translation></message>
<message><source>NMT and heartbeats</source><translation>NMT a heartbeat</translation></message>
<message><source>SYNC, emergencies and time</source><translation>SYNC, zprávy EMCY a čas</translation></message>
<message><source>SDOs</source><translation>SDO</translation></message>
<message><source>other services</source><translation>jiné služby</translation></message>
<message><source>it is switched on but has no entries.</source><translation>je zapnuto, ale nemá žádné položky.</translation></message>
<message><source>A TGZ takes exactly one PDO in each direction.</source><translation>TGZ přijímá právě jedno PDO v každém směru.</translation></message>
<message><source>The native PDOs, 0x1721 and 0x1B21, are meant as a pair.</source><translation>Nativní PDO 0x1721 a 0x1B21 se mají používat v páru.</translation></message>
<message><source>its mapping is fixed.</source><translation>jeho mapování je pevné.</translation></message>
<message><source>it has %1 entries, and the drive takes %2.</source><translation>počet jeho položek je %1 a pohon připouští %2.</translation></message>
<message><source>its %1 bits do not fit the 64 of a CAN frame.</source><translation>jeho %1 bitů se nevejde do 64 bitů rámce CAN.</translation></message>
<message><source>its %1 bits are no whole number of bytes.</source><translation>jeho počet bitů (%1) netvoří celý počet bajtů.</translation></message>
<message><source>a transmit PDO takes no gaps.</source><translation>vysílací PDO nesmí mít mezery.</translation></message>
<message><source>%1 is in it twice.</source><translation>%1 je v něm dvakrát.</translation></message>
<message><source>%1 is not in the dictionary, so only the drive can judge it.</source><translation>%1 není ve slovníku, posoudit to tedy může jen pohon.</translation></message>
<message><source>%1 (%2) cannot be mapped to a receive PDO.</source><translation>%1 (%2) nelze mapovat do přijímacího PDO.</translation></message>
<message><source>%1 (%2) cannot be mapped to a transmit PDO.</source><translation>%1 (%2) nelze mapovat do vysílacího PDO.</translation></message>
<message><source>%1 has %2 bits, but is mapped with %3.</source><translation>%1 má délku %2 b, ale mapuje se s délkou %3.</translation></message>
<message><source>there is no transmission type %1 for it.</source><translation>typ přenosu %1 pro ně neexistuje.</translation></message>
<message><source>the inhibit time must be from 0 to 6553.5 ms.</source><translation>doba blokování musí být od 0 do 6553.5 ms.</translation></message>
<message><source>the event time must be from 0 to 65535 ms.</source><translation>časovač události musí být od 0 do 65535 ms.</translation></message>
<message><source>the COB-ID %1 does not fit 11 bits.</source><translation>COB-ID %1 se nevejde do 11 bitů.</translation></message>
<message><source>the COB-ID %1 is reserved for %2.</source><translation>COB-ID %1 je vyhrazeno pro %2.</translation></message>
<message><source>the COB-ID %1 is by default one of node %2.</source><translation>COB-ID %1 ve výchozím stavu patří uzlu %2.</translation></message>
<message><source>the COB-ID %1 is also that of %2.</source><translation>COB-ID %1 má také %2.</translation></message>
<message><source>Not in the dictionary</source><translation>Není ve slovníku</translation></message>
<message><source>Acts at the next SYNC.</source><translation>Uplatní se při příštím SYNC.</translation></message>
<message><source>Acts at once.</source><translation>Uplatní se ihned.</translation></message>
<message><source>Sent on a change, and at the event time.</source><translation>Posílá se při změně a podle časovače události.</translation></message>
<message><source>Sent at the SYNC after a change.</source><translation>Posílá se při SYNC po změně.</translation></message>
<message><source>Sent at every SYNC.</source><translation>Posílá se při každém SYNC.</translation></message>
<message><source>Sent once in %1 SYNCs.</source><translation>Posílá se jednou za %1 SYNC.</translation></message>
<message><source>Sent on request only.</source><translation>Posílá se jen na vyžádání.</translation></message>
<message><source>No such type.</source><translation>Takový typ neexistuje.</translation></message>
<message><source>%1 reads back differently.</source><translation>%1: zpětně přečtená hodnota se liší.</translation></message>
<message><source>Disable every axis of the drive first.</source><translation>Nejprve vypněte všechny osy pohonu.</translation></message>
<message><source>Changing the PDOs</source><translation>Změna PDO</translation></message>
<message><source>The old mapping is back.</source><translation>Původní mapování bylo vráceno.</translation></message>
<message><source>The old mapping could not be put back, so the PDOs are half changed: apply again, or restart the drive without storing.</source><translation>Původní mapování se nepodařilo vrátit, PDO jsou tedy změněna jen zčásti: použijte změny znovu, nebo restartujte pohon bez uložení.</translation></message>
<message><source>The drive reports this CiA 402 error code.</source><translation>Pohon hlásí tento chybový kód CiA 402.</translation></message>
<message><source>Its manual gives the cause and the remedy.</source><translation>Příčinu a nápravu uvádí jeho příručka.</translation></message>
<message><source>Error bit %1</source><translation>Chybový bit %1</translation></message>
<message><source>The meaning of this bit is not public.</source><translation>Význam tohoto bitu není zveřejněn.</translation></message>
<message><source>Fault</source><translation>Porucha</translation></message>
<message><source>The drive gives no error code.</source><translation>Pohon neudává žádný chybový kód.</translation></message>
<message><source>Look at its error history and its display.</source><translation>Podívejte se do jeho historie chyb a na jeho displej.</translation></message>
<message><source>Here (older number)</source><translation>Zde (starší číslo)</translation></message>
<message><source>Here</source><translation>Zde</translation></message>
<message><source>Negative limit switch</source><translation>Záporný koncový spínač</translation></message>
<message><source>Positive limit switch</source><translation>Kladný koncový spínač</translation></message>
<message><source>Negative home switch</source><translation>Záporný referenční spínač</translation></message>
<message><source>Positive home switch</source><translation>Kladný referenční spínač</translation></message>
<message><source>%1, index</source><translation>%1, index</translation></message>
<message><source>The axis does not move. Where it stands becomes home.</source><translation>Osa se nepohne. Referencí se stane místo, kde stojí.</translation></message>
<message><source>Newer drives call this method 37.</source><translation>Novější pohony tuto metodu označují číslem 37.</translation></message>
<message><source>negative</source><translation>záporný</translation></message>
<message><source>positive</source><translation>kladný</translation></message>
<message><source>Runs in the %1 direction onto the limit switch, then creeps back.</source><translation>Najede na koncový spínač (%1 směr) a pak se pomalu vrací.</translation></message>
<message><source>Runs in the %1 direction onto the home switch, unless it is on it, then creeps back.</source><translation>Najede na referenční spínač (%1 směr), pokud na něm již nestojí, a pak se pomalu vrací.</translation></message>
<message><source>Home is the first index pulse after the switch lets go.</source><translation>Referencí je první indexový impulz po uvolnění spínače.</translation></message>
<message><source>Home is where the switch lets go.</source><translation>Referencí je místo, kde se spínač uvolní.</translation></message>
<message><source>This needs object %1.%2, which the drive's description lacks.</source><translation>To vyžaduje objekt %1.%2, který v popisu pohonu chybí.</translation></message>
<message><source>drive units</source><translation>jednotek pohonu</translation></message>
<message><source>No mode of operation is chosen, so the drive ignores the bus. Choose one on the CiA 402 page.</source><translation>Není zvolen provozní režim, pohon tedy ignoruje sběrnici. Zvolte jej na stránce CiA 402.</translation></message>
<message><source>D-Mode is %1, but %2 needs %3, so the drive ignores the bus.</source><translation>D-Mode je %1, ale %2 vyžaduje %3, pohon tedy ignoruje sběrnici.</translation></message>
<message><source>It would suit older firmware: check that setting first.</source><translation>Odpovídalo by to staršímu firmwaru: nejprve toto nastavení zkontrolujte.</translation></message>
<message><source>It would suit newer firmware: check that setting first.</source><translation>Odpovídalo by to novějšímu firmwaru: nejprve toto nastavení zkontrolujte.</translation></message>
<message><source>The drive stays in %1, and does not change to %2.</source><translation>Pohon zůstává v režimu %1 a nepřechází do režimu %2.</translation></message>
<message><source>New set-point</source><translation>Nová žádaná hodnota</translation></message>
<message><source>Start homing</source><translation>Spustit referování</translation></message>
<message><source>Interpolate</source><translation>Interpolovat</translation></message>
<message><source>Set-point taken</source><translation>Žádaná hodnota přijata</translation></message>
<message><source>Speed is zero</source><translation>Nulová rychlost</translation></message>
<message><source>Home attained</source><translation>Reference dosažena</translation></message>
<message><source>Interpolating</source><translation>Interpoluje</translation></message>
<message><source>Follows the target</source><translation>Sleduje cíl</translation></message>
<message><source>Following error</source><translation>Polohová odchylka</translation></message>
<message><source>Too much slip</source><translation>Příliš velký skluz</translation></message>
<message><source>Homing error</source><translation>Chyba referování</translation></message>
<message><source>Not ready to switch on</source><translation>Nepřipraven k zapnutí</translation></message>
<message><source>Switch on disabled</source><translation>Zapnutí blokováno</translation></message>
<message><source>Ready to switch on</source><translation>Připraven k zapnutí</translation></message>
<message><source>Switched on</source><translation>Zapnuto</translation></message>
<message><source>Operation enabled</source><translation>Provoz povolen</translation></message>
<message><source>Quick stop active</source><translation>Rychlé zastavení aktivní</translation></message>
<message><source>Fault reaction active</source><translation>Reakce na poruchu aktivní</translation></message>
<message><source>Shutdown</source><translation>Odstavit</translation></message>
<message><source>Switch on</source><translation>Zapnout</translation></message>
<message><source>Enable operation</source><translation>Povolit provoz</translation></message>
<message><source>Disable operation</source><translation>Zakázat provoz</translation></message>
<message><source>Disable voltage</source><translation>Odpojit napětí</translation></message>
<message><source>Quick stop</source><translation>Rychlé zastavení</translation></message>
<message><source>Fault reset</source><translation>Reset poruchy</translation></message>
<message><source>Profile position</source><translation>Polohový profil</translation></message>
<message><source>Profile velocity</source><translation>Rychlostní profil</translation></message>
<message><source>Profile torque</source><translation>Momentový profil</translation></message>
<message><source>Homing</source><translation>Referování</translation></message>
<message><source>Interpolated position</source><translation>Interpolovaná poloha</translation></message>
<message><source>Cyclic synchronous position</source><translation>Cyklická synchronní poloha</translation></message>
<message><source>Cyclic synchronous velocity</source><translation>Cyklická synchronní rychlost</translation></message>
<message><source>Cyclic synchronous torque</source><translation>Cyklický synchronní moment</translation></message>
<message><source>no mode</source><translation>žádný režim</translation></message>
<message><source>mode %1</source><translation>režim %1</translation></message>
<message><source>Enable voltage</source><translation>Povolit napětí</translation></message>
<message><source>No quick stop</source><translation>Bez rychlého zastavení</translation></message>
<message><source>Change at once</source><translation>Změnit ihned</translation></message>
<message><source>Relative</source><translation>Relativně</translation></message>
<message><source>Halt</source><translation>Zastavit</translation></message>
<message><source>Blend</source><translation>Plynule navázat</translation></message>
<message><source>Voltage enabled</source><translation>Napětí povoleno</translation></message>
<message><source>Warning</source><translation>Varování</translation></message>
<message><source>Remote</source><translation>Dálkové řízení</translation></message>
<message><source>Target reached</source><translation>Cíl dosažen</translation></message>
<message><source>Internal limit</source><translation>Vnitřní omezení</translation></message>
<message><source>A step lasts from 0 to 3600 s, and there are from 1 to 10000 steps.</source><translation>Skok trvá od 0 do 3600 s a počet skoků je od 1 do 10000.</translation></message>
<message><source>The %1 must be above zero and at most %2.</source><translation>Hodnota „%1“ musí být větší než nula a nejvýše %2.</translation></message>
<message><source>ramp</source><translation>rampa</translation></message>
<message><source>travel limit</source><translation>mez dráhy</translation></message>
<message><source>Moves at %1 while held.</source><translation>Po dobu držení jede rychlostí %1.</translation></message>
<message><source>The ramp is too gentle for a jog at this speed.</source><translation>Rampa je pro ruční posuv touto rychlostí příliš pozvolná.</translation></message>
<message><source>A jog needs the position units of a turn. Give them under Units.</source><translation>Ruční posuv vyžaduje počet jednotek polohy na otáčku. Zadejte jej v části Jednotky.</translation></message>
<message><source>It stops within %1 if the link is lost.</source><translation>Při ztrátě spojení zastaví na dráze nejvýše %1.</translation></message>
<message><source>The target and the way to it must be within ±%1.</source><translation>Cíl i cesta k němu musí být v rozsahu ±%1.</translation></message>
<message><source>The target, %1, is outside the drive's limits of %2 to %3.</source><translation>Cíl %1 je mimo meze pohonu %2 až %3.</translation></message>
<message><source>Moves by %1, to %2, at up to %3.</source><translation>Přejede o %1, na %2, rychlostí až %3.</translation></message>
<message><source>The drive would run on if the link died, so it is jogged in a position mode only.</source><translation>Při výpadku spojení by pohon běžel dál, ruční posuv je proto možný jen v polohovém režimu.</translation></message>
<message><source>Runs at %1 while held.</source><translation>Po dobu držení běží rychlostí %1.</translation></message>
<message><source>Runs at %1 until it is ended, for at most %2.</source><translation>Běží rychlostí %1 až do ukončení, nejvýše %2.</translation></message>
<message><source>%1 for %2 s, for at most %3.</source><translation>%1 po dobu %2 s, nejvýše %3.</translation></message>
<message><source>The step needs %1, more than the travel limit of %2.</source><translation>Skok potřebuje %1, více než mez dráhy %2.</translation></message>
<message><source>%1 for %2 s: about %3.</source><translation>%1 po dobu %2 s: asi %3.</translation></message>
<message><source>torque</source><translation>moment</translation></message>
<message><source>until it is ended</source><translation>až do ukončení</translation></message>
<message><source>for %1 s</source><translation>po dobu %1 s</translation></message>
<message><source>%1 %2, cut short at %3 or %4. A quick stop ends it if the shaft then turns.</source><translation>%1 %2, přeruší se při %3 nebo %4. Pokud se pak hřídel otáčí, ukončí test rychlé zastavení.</translation></message>
<message><source>In a torque mode nothing holds the load: it can fall.</source><translation>V momentovém režimu břemeno nic nedrží: může spadnout.</translation></message>
<message><source>The torque is scaled for older firmware. Newer firmware would make many times as much of it.</source><translation>Měřítko momentu je pro starší firmware. Novější firmware by vyvinul mnohonásobně větší moment.</translation></message>
<message><source>There is no homing method %1 here.</source><translation>Metoda referování %1 zde není k dispozici.</translation></message>
<message><source>The offset must be within ±%1.</source><translation>Ofset musí být v rozsahu ±%1.</translation></message>
<message><source>The position is set without motion.</source><translation>Poloha se nastaví bez pohybu.</translation></message>
<message><source>Searches at %1, and gives up %2 from the start.</source><translation>Hledá rychlostí %1 a skončí nejdále %2 od začátku.</translation></message>
<message><source>The drive's home offset changes from %1 to %2, and stays so.</source><translation>Ofset reference v pohonu se změní z %1 na %2 a tak zůstane.</translation></message>
<message><source>This needs %1, and so another D-Mode. Disable the axis, and choose %1 on the CiA 402 page.</source><translation>To vyžaduje režim %1, a tedy jiný D-Mode. Vypněte osu a na stránce CiA 402 zvolte %1.</translation></message>
<message><source>The drive does not offer %1.</source><translation>Pohon nenabízí %1.</translation></message>
<message><source>On EtherCAT, %1 needs the motion core's cyclic frames. Become master in the Bus workspace, and move the axis in Motion.</source><translation>Na EtherCAT vyžaduje režim %1 cyklické rámce pohybového jádra. Staňte se masterem v pracovním prostoru Sběrnice a osou pohybujte v prostoru Pohyb.</translation></message>
<message><source>It takes %1 s.</source><translation>Trvá %1 s.</translation></message>
<message><source>The drive's units are not known. Use the CiA 402 page, which takes the drive's own, or give them there under Units.</source><translation>Jednotky pohonu nejsou známy. Použijte stránku CiA 402, která pracuje s vlastními jednotkami pohonu, nebo je tam zadejte v části Jednotky.</translation></message>
<message><source>A fault ended the test: %1.</source><translation>Test ukončila porucha: %1.</translation></message>
<message><source>The drive went to "%1" by itself.</source><translation>Pohon sám přešel do stavu „%1“.</translation></message>
<message><source>The test was cut short at %1.</source><translation>Test byl přerušen při %1.</translation></message>
<message><source>The test was cut short at its travel limit of %1.</source><translation>Test byl přerušen na své mezi dráhy %1.</translation></message>
<message><source>The drive does not acknowledge the target.</source><translation>Pohon nepotvrzuje cíl.</translation></message>
<message><source>The axis stands, and the drive does not report the target as reached.</source><translation>Osa stojí a pohon nehlásí dosažení cíle.</translation></message>
<message><source>The position is at the end of its 32 bits.</source><translation>Poloha je na konci svého 32bitového rozsahu.</translation></message>
<message><source>The drive reports a homing error. Check that the switch is wired, and assigned to its input in the drive.</source><translation>Pohon hlásí chybu referování. Zkontrolujte, zda je spínač zapojen a v pohonu přiřazen ke svému vstupu.</translation></message>
<message><source>The drive is not homing, and has not found home.</source><translation>Pohon nereferuje a referenci nenašel.</translation></message>
<message><source>Homing was ended before home was found.</source><translation>Referování bylo ukončeno před nalezením reference.</translation></message>
<message><source>The set-points came more than %1 ms late, so the test was ended.</source><translation>Žádané hodnoty se opozdily o více než %1 ms, test byl proto ukončen.</translation></message>
<message><source>The defaults of %2 settings are unknown.</source><translation>Výchozí hodnoty některých nastavení (%2) nejsou známy.</translation></message>
<message><source>%1 is partial: %2 settings could not be read.</source><translation>Záloha %1 je neúplná: některá nastavení (%2) nebylo možné přečíst.</translation></message>
<message><source>%1 settings were not compared, as a file of version 1 cannot hold them. Make a new backup.</source><translation>Některá nastavení (%1) nebyla porovnána, protože je soubor verze 1 nemůže obsahovat. Vytvořte novou zálohu.</translation></message>
<message><source>The file has no value for "%1" of this drive.</source><translation>Soubor nemá hodnotu pro „%1“ tohoto pohonu.</translation></message>
<message><source>The restore is incomplete.</source><translation>Obnovení je neúplné.</translation></message>
<message><source>The restore is incomplete, and nothing was saved to EEPROM.</source><translation>Obnovení je neúplné a do EEPROM nebylo nic uloženo.</translation></message>
<message><source>The drive cannot be enabled until you run this again, or "servoctl replace resume" or "rollback".</source><translation>Pohon nelze zapnout, dokud nespustíte znovu tento příkaz, nebo „servoctl replace resume“ či „rollback“.</translation></message>
<message><source>When the machine is safe, --release-held writes what was held back.</source><translation>Až bude stroj v bezpečném stavu, --release-held zapíše, co bylo zadrženo.</translation></message>
<message><source>Saved %1 settings to %2. The backup is partial; not read:</source><translation>Nastavení (%1) uložena do %2. Záloha je neúplná; nepřečteno:</translation></message>
<message><source>Saved %1 settings to %2. The backup is complete.</source><translation>Nastavení (%1) uložena do %2. Záloha je úplná.</translation></message>
<message><source>The drive refused to give some settings.</source><translation>Pohon odmítl vydat některá nastavení.</translation></message>
<message><source>--store cannot save this kind of device to its EEPROM, so nothing was written. %1</source><translation>--store neumí u tohoto druhu zařízení ukládat do EEPROM, nic proto nebylo zapsáno. %1</translation></message>
<message><source>The drive as it was is in %1</source><translation>Původní stav pohonu je v %1</translation></message>
<message><source>The drive acknowledged the store. Only a restart shows that it kept it: --verify does that.</source><translation>Pohon potvrdil uložení. Že hodnoty uchoval, ukáže až restart: ten provede --verify.</translation></message>
<message><source>The settings are in RAM only; --store also saves them to EEPROM.</source><translation>Nastavení jsou jen v RAM; --store je uloží i do EEPROM.</translation></message>
<message><source>The settings are in RAM only, and this link cannot store them. Use the maker's program before the power goes off.</source><translation>Nastavení jsou jen v RAM a toto spojení je neumí uložit. Před vypnutím napájení použijte program výrobce.</translation></message>
<message><source>Compare the defaults with a file or a device.</source><translation>Výchozí hodnoty porovnejte se souborem nebo zařízením.</translation></message>
<message><source>%1 and %2 are of different families of drives.</source><translation>%1 a %2 patří k různým řadám pohonů.</translation></message>
<message><source>No differences.</source><translation>Žádné rozdíly.</translation></message>
<message><source>Differences: %1.</source><translation>Počet rozdílů: %1.</translation></message>
<message><source>%1 must be above zero.</source><translation>%1 musí být větší než nula.</translation></message>
<message><source>%1 is too far to follow: no lap of the cam repeats.</source><translation>%1 je na výpočet příliš daleko: žádný oběh vačky se neopakuje.</translation></message>
<message><source>"%1" is not KEY=VALUE.</source><translation>„%1“ nemá tvar KEY=VALUE.</translation></message>
<message><source>%1 has errors, the first in row %2.</source><translation>%1 obsahuje chyby, první na řádku %2.</translation></message>
<message><source>%1 has errors.</source><translation>%1 obsahuje chyby.</translation></message>
<message><source>%1 has no line speed, so give --line-speed.</source><translation>%1 nemá rychlost linky, zadejte tedy --line-speed.</translation></message>
<message><source>The cam neither ends nor repeats.</source><translation>Vačka nekončí ani se neopakuje.</translation></message>
<message><source>The speed steps. The acceleration and the jerk leave that out.</source><translation>Rychlost se mění skokem. Zrychlení a ryv to nezahrnují.</translation></message>
<message><source>The acceleration steps. The jerk leaves that out.</source><translation>Zrychlení se mění skokem. Ryv to nezahrnuje.</translation></message>
<message><source>There is no wizard "%1", only: %2.</source><translation>Průvodce „%1“ neexistuje, pouze: %2.</translation></message>
<message><source>Name the file to write with --out.</source><translation>Výstupní soubor zadejte volbou --out.</translation></message>
<message><source>must be above 0 and at most %1</source><translation>musí být větší než 0 a nejvýše %1</translation></message>
<message><source>must be above 0</source><translation>musí být větší než 0</translation></message>
<message><source>Reads, sets, backs up and records servo drives, and runs motion recipes.</source><translation>Čte, nastavuje, zálohuje a zaznamenává servozesilovače a spouští pohybové receptury.</translation></message>
<message><source>DEVICE is tga:PORT[?baud=57600&amp;map=FILE.csv] or tga-can:PORT?node=N[&amp;adapter=slcan&amp;bitrate=500000];
the port sim is a simulated drive. core:virtual?servo=N is an axis of the motion core.
NAME is a name from "servoctl list", or a raw address such as 0x196:i32.
tgz:HOST[:502], canopen:PORT?node=N[&amp;adapter=slcan&amp;eds=FILE] and ethercat:PORT[?slave=0&amp;esi=FILE]
have raw addresses such as 0x6064.0:i32.</source><translation>DEVICE je tga:PORT[?baud=57600&amp;map=FILE.csv] nebo tga-can:PORT?node=N[&amp;adapter=slcan&amp;bitrate=500000];
port sim je simulovaný pohon. core:virtual?servo=N je osa pohybového jádra.
NAME je název ze „servoctl list“, nebo přímá adresa, například 0x196:i32.
tgz:HOST[:502], canopen:PORT?node=N[&amp;adapter=slcan&amp;eds=FILE] a ethercat:PORT[?slave=0&amp;esi=FILE]
mají přímé adresy, například 0x6064.0:i32.</translation></message>
<message><source>Print values, one a line</source><translation>Vypsat hodnoty, každou na řádek</translation></message>
<message><source>Write values in the order given, and read settings back</source><translation>Zapsat hodnoty v zadaném pořadí a nastavení zpětně přečíst</translation></message>
<message><source>Allow a raw write outside the address map</source><translation>Povolit přímý zápis mimo mapu adres</translation></message>
<message><source>Print the device's names, units, ranges and addresses</source><translation>Vypsat názvy, jednotky, rozsahy a adresy zařízení</translation></message>
<message><source>Print the slaves on an EtherCAT bus, or the nodes on a CAN bus</source><translation>Vypsat zařízení slave na sběrnici EtherCAT nebo uzly na sběrnici CAN</translation></message>
<message><source>Change the state of a CANopen node</source><translation>Změnit stav uzlu CANopen</translation></message>
<message><source>Write a blank TGA address map to fill in</source><translation>Zapsat prázdnou mapu adres TGA k vyplnění</translation></message>
<message><source>Write a blank TGZ register list to fill in</source><translation>Zapsat prázdný seznam registrů TGZ k vyplnění</translation></message>
<message><source>Print the objects of an EDS, a DCF or an ESI</source><translation>Vypsat objekty souboru EDS, DCF nebo ESI</translation></message>
<message><source>The product code of one device of an ESI</source><translation>Kód výrobku jednoho zařízení z ESI</translation></message>
<message><source>Its revision</source><translation>Jeho revize</translation></message>
<message><source>The node to put in for $NODEID</source><translation>Uzel, který se dosadí za $NODEID</translation></message>
<message><source>Save the device's dictionary with its values</source><translation>Uložit slovník zařízení i s hodnotami</translation></message>
<message><source>FILE.dcf or FILE.csv</source><translation>FILE.dcf nebo FILE.csv</translation></message>
<message><source>Save the drive's settings to a file</source><translation>Uložit nastavení pohonu do souboru</translation></message>
<message><source>The machine's name</source><translation>Název stroje</translation></message>
<message><source>The axis's name</source><translation>Název osy</translation></message>
<message><source>MOVE this many turns out and back, and keep the curves</source><translation>POHYB o tolik otáček tam a zpět, s uchováním křivek</translation></message>
<message><source>Its speed; 60 unless given</source><translation>Jeho rychlost; výchozí 60</translation></message>
<message><source>Enable the axis for the move</source><translation>Zapnout osu pro tento pohyb</translation></message>
<message><source>Check a backup, and print where it is from and what it lacks</source><translation>Zkontrolovat zálohu a vypsat, odkud je a co v ní chybí</translation></message>
<message><source>Write a file's settings to a disabled drive</source><translation>Zapsat nastavení ze souboru do vypnutého pohonu</translation></message>
<message><source>Also write values that can start motion</source><translation>Zapsat i hodnoty, které mohou spustit pohyb</translation></message>
<message><source>Save to EEPROM after a complete restore</source><translation>Po úplném obnovení uložit do EEPROM</translation></message>
<message><source>Store, restart and compare again</source><translation>Uložit, restartovat a znovu porovnat</translation></message>
<message><source>Print the settings in which two files or devices differ</source><translation>Vypsat nastavení, v nichž se dva soubory nebo zařízení liší</translation></message>
<message><source>A file, a device, or the word defaults</source><translation>Soubor, zařízení nebo slovo defaults</translation></message>
<message><source>Add the columns kind and note</source><translation>Přidat sloupce kind a note</translation></message>
<message><source>Exit with 1 if they differ</source><translation>Při rozdílu skončit s kódem 1</translation></message>
<message><source>Replace a drive, or go on with an unfinished restore</source><translation>Vyměnit pohon, nebo pokračovat v nedokončeném obnovení</translation></message>
<message><source>Check the spare, and print what would be written</source><translation>Zkontrolovat náhradní pohon a vypsat, co by se zapsalo</translation></message>
<message><source>Write the backup to the spare, store, restart and compare</source><translation>Zapsat zálohu do náhradního pohonu, uložit, restartovat a porovnat</translation></message>
<message><source>Whether the motor is the same as before</source><translation>Zda je motor stejný jako dříve</translation></message>
<message><source>Go on although the spare is in doubt</source><translation>Pokračovat i přes pochybnosti o náhradním pohonu</translation></message>
<message><source>A last backup of the old drive</source><translation>Poslední záloha starého pohonu</translation></message>
<message><source>Print the unfinished restores, or what one drive holds of its own</source><translation>Vypsat nedokončená obnovení, nebo co jeden pohon obsahuje ze svého obnovení</translation></message>
<message><source>Write the rest, and go on</source><translation>Zapsat zbytek a pokračovat</translation></message>
<message><source>Put back what the drive held before</source><translation>Vrátit, co pohon obsahoval dříve</translation></message>
<message><source>Say that the settings were stored by other means</source><translation>Oznámit, že nastavení byla uložena jiným způsobem</translation></message>
<message><source>Compare after the restart</source><translation>Porovnat po restartu</translation></message>
<message><source>Say that this record is of this drive</source><translation>Oznámit, že tento záznam patří tomuto pohonu</translation></message>
<message><source>Go on without the settings that the drive refused or forgot</source><translation>Pokračovat bez nastavení, která pohon odmítl nebo neuchoval</translation></message>
<message><source>MOVE slowly out and back</source><translation>Pomalý POHYB tam a zpět</translation></message>
<message><source>0.25 unless given</source><translation>Výchozí 0.25</translation></message>
<message><source>30 unless given</source><translation>Výchozí 30</translation></message>
<message><source>MOVE as the backup's reference move did, and compare</source><translation>POHYB stejný jako srovnávací pohyb v záloze, a porovnání</translation></message>
<message><source>Confirm checks of an axis</source><translation>Potvrdit kontroly osy</translation></message>
<message><source>From 1</source><translation>Od 1</translation></message>
<message><source>Write what was held back, store and verify</source><translation>Zapsat, co bylo zadrženo, uložit a ověřit</translation></message>
<message><source>Your confirmation</source><translation>Vaše potvrzení</translation></message>
<message><source>Leave them all out</source><translation>Všechna vynechat</translation></message>
<message><source>Save a new backup and the service record</source><translation>Uložit novou zálohu a servisní záznam</translation></message>
<message><source>Remove a record, so that its drive can be enabled as it is</source><translation>Odstranit záznam, aby jeho pohon šlo zapnout tak, jak je</translation></message>
<message><source>The oscilloscope</source><translation>Osciloskop</translation></message>
<message><source>Record signals to a CSV file or a capture</source><translation>Zaznamenat signály do souboru CSV nebo do záznamu</translation></message>
<message><source>How long</source><translation>Jak dlouho</translation></message>
<message><source>FILE.csv, or FILE.sdcap for the window</source><translation>FILE.csv, nebo FILE.sdcap pro okno</translation></message>
<message><source>Use the drive's own recorder</source><translation>Použít vlastní zapisovač pohonu</translation></message>
<message><source>On CANopen: start the node, and send SYNC at this period in ms for its PDOs</source><translation>Na CANopen: spustit uzel a pro jeho PDO posílat SYNC s touto periodou v ms</translation></message>
<message><source>LABEL=DEVICE: a further device, whose channels are LABEL/NAME</source><translation>LABEL=DEVICE: další zařízení, jehož kanály jsou LABEL/NAME</translation></message>
<message><source>Wait for "fault", "NAME rises LEVEL", "NAME leaves LOW HIGH", "NAME.BIT sets" and the like; of several, for any one</source><translation>Čekat na "fault", "NAME rises LEVEL", "NAME leaves LOW HIGH", "NAME.BIT sets" apod.; je-li jich více, na kteroukoli</translation></message>
<message><source>Wait for all triggers</source><translation>Čekat na všechny spouště</translation></message>
<message><source>The percentage of the record before the trigger (default 25)</source><translation>Část záznamu před spouští v procentech (výchozí 25)</translation></message>
<message><source>Fail if no trigger comes in this many seconds</source><translation>Selhat, nepřijde-li spoušť do tolika sekund</translation></message>
<message><source>Print the statistics of a capture or a CSV file</source><translation>Vypsat statistiku záznamu nebo souboru CSV</translation></message>
<message><source>Regulator tuning</source><translation>Ladění regulátoru</translation></message>
<message><source>Print a step's rise time, overshoot and settling time</source><translation>Vypsat dobu náběhu, překmit a dobu ustálení skoku</translation></message>
<message><source>The column that steps</source><translation>Sloupec se skokem</translation></message>
<message><source>The column that follows it</source><translation>Sloupec, který jej sleduje</translation></message>
<message><source>Which of several, from 1</source><translation>Který z několika, od 1</translation></message>
<message><source>Take the response's own change as 100 %, not the command's</source><translation>Brát jako 100 % změnu samotné odezvy, nikoli povelu</translation></message>
<message><source>Print a machine's inertia, anti-resonance and resonance</source><translation>Vypsat moment setrvačnosti, antirezonanci a rezonanci stroje</translation></message>
<message><source>The periodic signal's column</source><translation>Sloupec periodického signálu</translation></message>
<message><source>The current's column, in A</source><translation>Sloupec proudu, v A</translation></message>
<message><source>The speed's column, in rpm</source><translation>Sloupec otáček, v ot/min</translation></message>
<message><source>Of the excitation, in samples</source><translation>Perioda buzení, ve vzorcích</translation></message>
<message><source>The torque constant in N·m/A</source><translation>Momentová konstanta v N·m/A</translation></message>
<message><source>Move an axis, and tune its gains in RAM</source><translation>Pohybovat osou a naladit její zesílení v RAM</translation></message>
<message><source>Turns that it may go either way; else 1</source><translation>Počet otáček povolený v každém směru; jinak 1</translation></message>
<message><source>The test current; else a fifth of the rated</source><translation>Zkušební proud; jinak pětina jmenovitého</translation></message>
<message><source>The speed limit in rpm; else 300</source><translation>Mez otáček v ot/min; jinak 300</translation></message>
<message><source>Its limit in turns; else 0.25</source><translation>Jeho mez v otáčkách; jinak 0.25</translation></message>
<message><source>The torque constant in N·m/A, for the inertia</source><translation>Momentová konstanta v N·m/A, pro moment setrvačnosti</translation></message>
<message><source>The load cannot fall, so an axis that keeps oscillating may be disabled</source><translation>Břemeno nemůže spadnout, trvale kmitající osa se tedy smí vypnout</translation></message>
<message><source>A hardware stop is within reach</source><translation>Hardwarové zastavení je na dosah</translation></message>
<message><source>A TGM.INI with the cycle time, the axes and their limits</source><translation>TGM.INI s dobou cyklu, osami a jejich mezemi</translation></message>
<message><source>The cycle time; else the INI's, else 250</source><translation>Doba cyklu; jinak z INI, jinak 250</translation></message>
<message><source>Run a recipe on the motion core</source><translation>Spustit recepturu na pohybovém jádře</translation></message>
<message><source>virtual (64 ideal axes, the default) or ethercat:PORT</source><translation>virtual (64 ideálních os, výchozí) nebo ethercat:PORT</translation></message>
<message><source>The cycle time; else the INI's, else 1000</source><translation>Doba cyklu; jinak z INI, jinak 1000</translation></message>
<message><source>Keep to the clock; else as fast as it goes</source><translation>Běžet v reálném čase; jinak co nejrychleji</translation></message>
<message><source>FILE.csv, with a row for each cycle</source><translation>FILE.csv, s řádkem pro každý cyklus</translation></message>
<message><source>TG Motion's configuration file, TGM.INI</source><translation>Konfigurační soubor TG Motion, TGM.INI</translation></message>
<message><source>Print its errors and warnings</source><translation>Vypsat jeho chyby a varování</translation></message>
<message><source>Change values, and keep all else as it is</source><translation>Změnit hodnoty a vše ostatní ponechat</translation></message>
<message><source>Cams, from a .sdcam file, a CSV, QCL or a project</source><translation>Vačky ze souboru .sdcam, CSV, QCL nebo z projektu</translation></message>
<message><source>Which of the file's cams, or of its QCL devices</source><translation>Která z vaček souboru, nebo které z jeho zařízení QCL</translation></message>
<message><source>Of the master, in its unit a second</source><translation>Rychlost masteru, v jeho jednotkách za sekundu</translation></message>
<message><source>Print the slave's travel and the ratio at these travels of the master</source><translation>Vypsat dráhu slave a poměr při těchto drahách masteru</translation></message>
<message><source>Print what it asks of the slave</source><translation>Vypsat její nároky na slave</translation></message>
<message><source>Save it in another form</source><translation>Uložit ji v jiném formátu</translation></message>
<message><source>Save one lap as a point table for GEAR</source><translation>Uložit jeden oběh jako tabulku bodů pro GEAR</translation></message>
<message><source>How many; else the design's, else 4000</source><translation>Počet; jinak podle návrhu, jinak 4000</translation></message>
<message><source>In one unit of the master</source><translation>Na jednotku masteru</translation></message>
<message><source>In one unit of the slave</source><translation>Na jednotku slave</translation></message>
<message><source>Make a cam from a few numbers, or list what they are</source><translation>Vytvořit vačku z několika čísel, nebo vypsat, která to jsou</translation></message>
<message><source>Serve a simulated drive</source><translation>Spustit simulovaný pohon</translation></message>
<message><source>A TGA; prints "ready" and runs until interrupted</source><translation>TGA; vypíše „ready“ a běží do přerušení</translation></message>
<message><source>The path of a link to its serial port</source><translation>Cesta odkazu na jeho sériový port</translation></message>
<message><source>Answer at this rate only; else at any, paced as 57600</source><translation>Odpovídat jen touto rychlostí; jinak libovolnou, tempem jako při 57600</translation></message>
<message><source>Offer published behaviour alone</source><translation>Nabízet jen zveřejněné chování</translation></message>
<message><source>A TGZ; prints "ready" and runs until interrupted</source><translation>TGZ; vypíše „ready“ a běží do přerušení</translation></message>
<message><source>A TGZ-S</source><translation>TGZ-S</translation></message>
<message><source>With the D-Modes and the torque scale from before May 2026</source><translation>S režimy D-Mode a měřítkem momentu z doby před květnem 2026</translation></message>
<message><source>EtherCAT slaves; prints "ready" and runs until interrupted</source><translation>Zařízení slave EtherCAT; vypíše „ready“ a běží do přerušení</translation></message>
<message><source>The adapter to answer on</source><translation>Adaptér, na kterém odpovídat</translation></message>
<message><source>That many two-axis TGZs</source><translation>Tolik dvouosých TGZ</translation></message>
<message><source>A TGZ, a CiA 402 drive and an I/O terminal</source><translation>TGZ, pohon CiA 402 a terminál I/O</translation></message>
<message><source>Insist on distributed clocks and on a frame in every cycle</source><translation>Vyžadovat distribuované hodiny a rámec v každém cyklu</translation></message>
<message><source>There is no command "%1". See servoctl --help.</source><translation>Příkaz „%1“ neexistuje. Viz servoctl --help.</translation></message>
<message><source>%1 takes a 32-bit number such as 0x4F or 79, not "%2".</source><translation>%1 vyžaduje 32bitové číslo, například 0x4F nebo 79, nikoli „%2“.</translation></message>
<message><source>Name the device with --product and --revision.</source><translation>Určete zařízení volbami --product a --revision.</translation></message>
<message><source>%1 lists no objects for %2.</source><translation>%1 neuvádí pro %2 žádné objekty.</translation></message>
<message><source>%1 holds %2 values; %3 could not be read.</source><translation>Počet hodnot v %1: %2; nepodařilo se přečíst: %3.</translation></message>
<message><source>Interrupted.</source><translation>Přerušeno.</translation></message>
<message><source>The output could not be written.</source><translation>Výstup se nepodařilo zapsat.</translation></message>
<message><source>%1:%2: error: %3</source><translation>%1:%2: chyba: %3</translation></message>
<message><source>%1:%2: warning: %3</source><translation>%1:%2: varování: %3</translation></message>
<message><source>The file is empty, so the defaults hold.</source><translation>Soubor je prázdný, platí tedy výchozí hodnoty.</translation></message>
<message><source>"%1" is not SECTION.KEY.</source><translation>„%1“ nemá tvar SECTION.KEY.</translation></message>
<message><source>%1 has no key %2 in [%3].</source><translation>%1 nemá klíč %2 v [%3].</translation></message>
<message><source>"%1" is not SECTION.KEY=VALUE.</source><translation>„%1“ nemá tvar SECTION.KEY=VALUE.</translation></message>
<message><source>"%1" would not read back: it has quotes, a line break or the mark of a comment.</source><translation>„%1“ by nešlo zpětně přečíst: obsahuje uvozovky, konec řádku nebo znak komentáře.</translation></message>
<message><source>%1 would have errors, so it was left as it is.</source><translation>Soubor %1 by obsahoval chyby, zůstal proto beze změny.</translation></message>
<message><source>NMT is for a CANopen node, as in canopen:can0?node=3.</source><translation>NMT je pro uzel CANopen, například canopen:can0?node=3.</translation></message>
<message><source>Node %1 has booted.</source><translation>Uzel %1 naběhl.</translation></message>
<message><source>The reset was sent, but no boot-up has come within 3 s. The node may be slow, absent, or at another bit rate now.</source><translation>Reset byl odeslán, ale do 3 s nepřišla zpráva boot-up. Uzel může být pomalý, nepřítomný, nebo má nyní jinou přenosovou rychlost.</translation></message>
<message><source>%1 is outside the drive's address map, and a wrong write corrupts its RAM. Add --force if you are sure.</source><translation>%1 je mimo mapu adres pohonu a chybný zápis poškodí obsah jeho RAM. Jste-li si jisti, přidejte --force.</translation></message>
<message><source>%1 exists already, and is left as it is.</source><translation>%1 již existuje a zůstává beze změny.</translation></message>
<message><source>Warning: %1</source><translation>Varování: %1</translation></message>
<message><source>"%1" is not of the form NAME=VALUE.</source><translation>„%1“ nemá tvar NAME=VALUE.</translation></message>
<message><source>Written before that: %1.</source><translation>Předtím zapsáno: %1.</translation></message>
<message><source>%1 lists %2 addresses and codes that are not public.</source><translation>%1 uvádí nezveřejněné adresy a kódy (%2).</translation></message>
<message><source>%1 was not saved: writing fell behind the cycle, and rows were lost at %2 s. Record fewer registers, or leave out --realtime.</source><translation>Soubor %1 nebyl uložen: zápis nestačil cyklu a v čase %2 s se ztratily řádky. Zaznamenávejte méně registrů, nebo vynechte --realtime.</translation></message>
<message><source>Next: servoctl replace %1</source><translation>Dále: servoctl replace %1</translation></message>
<message><source>There is no record "%1". "servoctl replace status" lists them.</source><translation>Záznam „%1“ neexistuje. Záznamy vypíše „servoctl replace status“.</translation></message>
<message><source>Nothing was written. If the spare will do despite the warnings, add --accept.</source><translation>Nic nebylo zapsáno. Pokud náhradní pohon i přes varování vyhovuje, přidejte --accept.</translation></message>
<message><source>If it is, add --record %1.</source><translation>Pokud ano, přidejte --record %1.</translation></message>
<message><source>%1: from %2 to %3 %4</source><translation>%1: z %2 na %3 %4</translation></message>
<message><source>The drive holds its settings from before.</source><translation>Pohon obsahuje svá původní nastavení.</translation></message>
<message><source>The settings are in RAM only.</source><translation>Nastavení jsou jen v RAM.</translation></message>
<message><source>Not restored: %1.</source><translation>Neobnoveno: %1.</translation></message>
<message><source>The service record is in %1</source><translation>Servisní záznam je v %1</translation></message>
<message><source>There is no bus "%1". Use virtual or ethercat:PORT[?esi=FILE].</source><translation>Sběrnice „%1“ neexistuje. Použijte virtual nebo ethercat:PORT[?esi=FILE].</translation></message>
<message><source>Servo %1: %2 more of the kind "%3" are not shown.</source><translation>Servo %1: další hlášení druhu „%3“ (%2) se nezobrazují.</translation></message>
<message><source>The recipe did not come to its end.</source><translation>Receptura nedoběhla do konce.</translation></message>
<message><source>What was recorded is in %1.</source><translation>Zaznamenaná data jsou v %1.</translation></message>
<message><source>Overruns: %1, missed cycles: %2. Core time fell behind the clock by those.</source><translation>Překročení cyklu: %1, vynechané cykly: %2. O ně se čas jádra opozdil za hodinami.</translation></message>
<message><source>Frames lost or late: %1 in %2 cycles. Position was carried on over those.</source><translation>Ztracené nebo opožděné rámce: %1 z %2 cyklů. Position se v nich dopočítávala.</translation></message>
<message><source>at %1 s: %2</source><translation>v čase %1 s: %2</translation></message>
<message><source>--out would overwrite %1.</source><translation>Volba --out by přepsala %1.</translation></message>
<message><source>The recipe has errors, so none of it was run.</source><translation>Receptura obsahuje chyby, nic z ní proto nebylo spuštěno.</translation></message>
<message><source>%1 has no statement.</source><translation>%1 neobsahuje žádný příkaz.</translation></message>
<message><source>Node %1: %2</source><translation>Uzel %1: %2</translation></message>
<message><source>"%1" is not a bus. Write ethercat:PORT, as in ethercat:eth0 or ethercat:sim, or canopen:PORT.</source><translation>„%1“ není sběrnice. Zadejte ethercat:PORT, například ethercat:eth0 nebo ethercat:sim, nebo canopen:PORT.</translation></message>
<message><source>Another master's frames are passing on %1.</source><translation>Na %1 procházejí rámce jiného masteru.</translation></message>
<message><source>Slave %1 reports %2.</source><translation>Slave %1 hlásí %2.</translation></message>
<message><source>--sync is for a CANopen node.</source><translation>--sync je pro uzel CANopen.</translation></message>
<message><source>--with takes LABEL=DEVICE, as in feed=tga:/dev/ttyUSB1, not "%1".</source><translation>--with vyžaduje LABEL=DEVICE, například feed=tga:/dev/ttyUSB1, nikoli „%1“.</translation></message>
<message><source>The label %1 is taken.</source><translation>Označení %1 je již použito.</translation></message>
<message><source>No device has the label of "%1".</source><translation>Žádné zařízení nemá označení uvedené v „%1“.</translation></message>
<message><source>%1 samples a second, by %2.</source><translation>Vzorků za sekundu: %1, způsob: %2.</translation></message>
<message><source>%1: %2 samples a second.</source><translation>%1: vzorků za sekundu: %2.</translation></message>
<message><source>The slaves run without real-time priority, so their replies may be late.</source><translation>Zařízení slave běží bez priority reálného času, jejich odpovědi se tedy mohou opožďovat.</translation></message>
<message><source>--udp takes ADDRESS:PORT, as in 127.0.0.1:5020, and not "%1".</source><translation>--udp vyžaduje ADDRESS:PORT, například 127.0.0.1:5020, nikoli „%1“.</translation></message>
<message><source>--can cannot take %1=%2. It takes adapter, a node from 1 to 127, and a bitrate of 10, 20, 50, 100, 125, 250, 500, 800 or 1000 kbit/s, as in bitrate=500000.</source><translation>--can nepřijímá %1=%2. Přijímá adapter, node od 1 do 127 a bitrate 10, 20, 50, 100, 125, 250, 500, 800 nebo 1000 kbit/s, například bitrate=500000.</translation></message>
<message><source>Listening on UDP port %1.</source><translation>Naslouchá na portu UDP %1.</translation></message>
<message><source>"%1" is not of the form ROLE=NAME or ROLE=NAME*SCALE, as in speedGain=0x2001.0:i32*0.001.</source><translation>„%1“ nemá tvar ROLE=NAME ani ROLE=NAME*SCALE, například speedGain=0x2001.0:i32*0.001.</translation></message>
<message><source>A virtual axis has no regulator to tune.</source><translation>Virtuální osa nemá regulátor, který by šlo ladit.</translation></message>
<message><source>A CAMMING4 device is calibrated in the window's Tuning workspace.</source><translation>Zařízení CAMMING4 se kalibruje v okně, v pracovním prostoru Ladění.</translation></message>
<message><source>%1 is no servo drive on this bus.</source><translation>%1 není servozesilovač na této sběrnici.</translation></message>
<message><source>This drive may keep running if the link dies. Give --hardware-stop if one is within reach.</source><translation>Tento pohon může při výpadku spojení běžet dál. Zadejte --hardware-stop, máte-li hardwarové zastavení na dosah.</translation></message>
<message><source>The drive may still have trial gains in its RAM. Switch it off and on, or set: %1.</source><translation>Pohon může mít v RAM stále zkušební zesílení. Vypněte a zapněte jeho napájení, nebo nastavte: %1.</translation></message>
<message><source>This device has no such axis.</source><translation>Toto zařízení takovou osu nemá.</translation></message>
<message><source>Name its gains with --bind.</source><translation>Určete jeho zesílení volbou --bind.</translation></message>
<message><source>The simulated drive fell silent.</source><translation>Simulovaný pohon přestal odpovídat.</translation></message>
<message><source>the address "%1" may be hex or decimal. Write it with 0x, as in 0x01A6.</source><translation>adresa „%1“ může být šestnáctková i desítková. Zapište ji s 0x, například 0x01A6.</translation></message>
<message><source>"%1" is not an address from 0x0000 to 0xFFFF.</source><translation>„%1“ není adresa od 0x0000 do 0xFFFF.</translation></message>
<message><source>a name is needed, without ":", "=" or ",".</source><translation>je třeba název, bez „:“, „=“ a „,“.</translation></message>
<message><source>the kind "%1" is neither live nor setting.</source><translation>druh „%1“ není live ani setting.</translation></message>
<message><source>the type "%1" is none of i16, u16, i32 and u32.</source><translation>typ „%1“ není i16, u16, i32 ani u32.</translation></message>
<message><source>a scale is needed: the raw counts per %1.</source><translation>je třeba měřítko: počet surových jednotek na %1.</translation></message>
<message><source>the scale %1 is not between 1e-9 and 1e12.</source><translation>měřítko %1 není mezi 1e-9 a 1e12.</translation></message>
<message><source>this parameter holds codes, and has no scale.</source><translation>tento parametr obsahuje kódy a nemá měřítko.</translation></message>
<message><source>a parameter takes an address and no code.</source><translation>parametr má mít adresu, nikoli kód.</translation></message>
<message><source>it ends beyond 0xFFFF.</source><translation>končí až za 0xFFFF.</translation></message>
<message><source>a name with a point takes a code and no address.</source><translation>název s tečkou má mít kód, nikoli adresu.</translation></message>
<message><source>there is no such code. The address map page lists them all.</source><translation>takový kód neexistuje. Všechny uvádí stránka mapy adres.</translation></message>
<message><source>it overlaps %1 at %2.</source><translation>překrývá se s %1 na %2.</translation></message>
<message><source>the code is a bit's number, from %1 to %2.</source><translation>kód je číslo bitu, od %1 do %2.</translation></message>
<message><source>the code must be from %1 to %2.</source><translation>kód musí být od %1 do %2.</translation></message>
<message><source>%1 has the same code.</source><translation>%1 má stejný kód.</translation></message>
<message><source>The map has %1 rows; the limit is %2.</source><translation>Mapa má %1 řádků; mez je %2.</translation></message>
<message><source>line %1, %2: %3</source><translation>řádek %1, %2: %3</translation></message>
<message><source>other scales have a decimal comma, so the point in "%1" may separate thousands. Use one mark throughout.</source><translation>ostatní měřítka mají desetinnou čárku, tečka v „%1“ tedy může oddělovat tisíce. Používejte všude stejný znak.</translation></message>
<message><source>line %1 has this name already.</source><translation>tento název již má řádek %1.</translation></message>
<message><source>%1 has no option "%2". It takes %3.</source><translation>%1 nemá volbu „%2“. Přijímá %3.</translation></message>
<message><source>%1=%2 is not one of %3.</source><translation>%1=%2 není žádná z hodnot %3.</translation></message>
<message><source>Another drive answers now (firmware %1), so control was given up.</source><translation>Nyní odpovídá jiný pohon (firmware %1), řízení bylo proto ukončeno.</translation></message>
<message><source>The address map cannot change while a test is running.</source><translation>Mapu adres nelze měnit, dokud běží test.</translation></message>
<message><source>The dictionary cannot change while a test or a restore is running.</source><translation>Slovník nelze měnit, dokud běží test nebo obnovení.</translation></message>
<message><source>The address cannot change while a test is running.</source><translation>Adresu nelze měnit, dokud běží test.</translation></message>
<message><source>There is no parameter "%1". A raw address is written as %2.</source><translation>Parametr „%1“ neexistuje. Přímá adresa se zapisuje jako %2.</translation></message>
<message><source>An address map gives this drive more parameters.</source><translation>Mapa adres zpřístupní další parametry tohoto pohonu.</translation></message>
<message><source>The drive is not connected yet.</source><translation>Pohon ještě není připojen.</translation></message>
<message><source>%1 needs a drive; a file holds settings only.</source><translation>%1 vyžaduje pohon; soubor obsahuje jen nastavení.</translation></message>
<message><source>%1 exists on the simulator only.</source><translation>%1 existuje jen v simulátoru.</translation></message>
<message><source>The address of %1 is not published. Load a register list that has it: the vendor's list for this firmware, saved as CSV (option registers=FILE).</source><translation>Adresa %1 není zveřejněna. Načtěte seznam registrů, který ji obsahuje: seznam výrobce pro tento firmware, uložený jako CSV (volba registers=FILE).</translation></message>
<message><source>The address of %1 is unknown: it is not public. Add "%2" to an address map from the drive's own variable list.</source><translation>Adresa %1 není známa: není zveřejněna. Přidejte „%2“ do mapy adres podle vlastního seznamu proměnných pohonu.</translation></message>
<message><source>The code of "%1" is unknown: it is not public. Add "%2" to an address map from the drive's own variable list.</source><translation>Kód „%1“ není znám: není zveřejněn. Přidejte „%2“ do mapy adres podle vlastního seznamu proměnných pohonu.</translation></message>
<message><source>%1 is read-only.</source><translation>%1 je jen ke čtení.</translation></message>
<message><source>The drive is only observed. Take control first.</source><translation>Pohon je jen sledován. Nejprve převezměte řízení.</translation></message>
<message><source>"%1" is not a device. Write PROTOCOL:PORT, as in tga:/dev/ttyUSB0 or tga:sim.</source><translation>„%1“ není zařízení. Zadejte PROTOCOL:PORT, například tga:/dev/ttyUSB0 nebo tga:sim.</translation></message>
<message><source>The option "%1" is not of the form key=value.</source><translation>Volba „%1“ nemá tvar klíč=hodnota.</translation></message>
<message><source>The option "%1" is given twice.</source><translation>Volba „%1“ je uvedena dvakrát.</translation></message>
<message><source>The drive cannot be enabled while it is being restored.</source><translation>Pohon nelze zapnout, dokud probíhá jeho obnovení.</translation></message>
<message><source>%1 was sent but could not be read back. %2</source><translation>Hodnota %1 byla odeslána, ale nepodařilo se ji zpětně přečíst. %2</translation></message>
<message><source>%1 did not take the value: %2 was written, but %3 reads back.</source><translation>Parametr %1 hodnotu nepřijal: zapsáno %2, ale zpětně přečteno %3.</translation></message>
<message><source>There is nothing to undo.</source><translation>Není co vrátit zpět.</translation></message>
<message><source>Undoing %1</source><translation>Vrácení %1</translation></message>
<message><source>%1 was %2 and is %3</source><translation>%1: dříve %2, nyní %3</translation></message>
<message><source>The drive has lost changes that were not in EEPROM, perhaps by a restart: %1.</source><translation>Pohon ztratil změny, které nebyly v EEPROM, možná restartem: %1.</translation></message>
<message><source>Nothing was stored. %1</source><translation>Nic nebylo uloženo. %1</translation></message>
<message><source>Nothing was stored: a test or Stop changed the settings meanwhile.</source><translation>Nic nebylo uloženo: nastavení mezitím změnil test nebo Stop.</translation></message>
<message><source>Nothing was stored: the oscilloscope is using some of the drive's settings. Stop it first.</source><translation>Nic nebylo uloženo: některá nastavení pohonu používá osciloskop. Nejprve jej zastavte.</translation></message>
<message><source>The drive was not restarted: another drive answers at %1, which it is to take.</source><translation>Pohon nebyl restartován: na adrese %1, kterou má převzít, odpovídá jiný pohon.</translation></message>
<message><source>The drive did not come back after the reset. If its rate or address was changed, connect with the new one. %1</source><translation>Pohon se po resetu neozval. Pokud se změnila jeho přenosová rychlost nebo adresa, připojte se s novou. %1</translation></message>
<message><source>A reset</source><translation>Reset</translation></message>
<message><source>The drive would enable itself after a reset. Switch "%1" off and save to EEPROM first, or cycle its supply when the machine is safe.</source><translation>Pohon by se po resetu sám zapnul. Nejprve vypněte „%1“ a uložte do EEPROM, nebo vypněte a zapněte jeho napájení, až bude stroj v bezpečném stavu.</translation></message>
<message><source>This drive has no option "%1".</source><translation>Tento pohon nemá volbu „%1“.</translation></message>
<message><source>This device has no EEPROM.</source><translation>Toto zařízení nemá EEPROM.</translation></message>
<message><source>Connect to %1 to go on.</source><translation>Chcete-li pokračovat, připojte se k %1.</translation></message>
<message><source>Offline</source><translation>Offline</translation></message>
<message><source>The file has no value for it.</source><translation>Soubor tuto hodnotu neobsahuje.</translation></message>
<message><source>A parameter file holds names, not addresses.</source><translation>Soubor parametrů obsahuje názvy, nikoli adresy.</translation></message>
<message><source>The file is for an unknown family of drives, "%1".</source><translation>Soubor je pro neznámou řadu pohonů „%1“.</translation></message>
<message><source>%1 takes text.</source><translation>%1 vyžaduje text.</translation></message>
<message><source>%1: "%2" is not a number.</source><translation>%1: „%2“ není číslo.</translation></message>
<message><source>unknown</source><translation>neznámé</translation></message>
<message><source>documented</source><translation>dokumentováno</translation></message>
<message><source>third party</source><translation>třetí strana</translation></message>
<message><source>inferred</source><translation>odvozeno</translation></message>
<message><source>from your file</source><translation>z vašeho souboru</translation></message>
<message><source>simulator only</source><translation>jen simulátor</translation></message>
<message><source>ServoDesk's own</source><translation>vlastní ServoDesk</translation></message>
<message><source>from the drive</source><translation>z pohonu</translation></message>
<message><source>%1: %2 is not a whole number.</source><translation>%1: %2 není celé číslo.</translation></message>
<message><source>%1: %2 is not a multiple of %3.</source><translation>%1: %2 není násobkem %3.</translation></message>
<message><source>%1 holds no number.</source><translation>%1 neobsahuje číslo.</translation></message>
<message><source>%1: the code of "%2" is unknown.</source><translation>%1: kód „%2“ není znám.</translation></message>
<message><source>%1: the scale is unknown.</source><translation>%1: měřítko není známo.</translation></message>
<message><source>%1 of axis %2</source><translation>%1 osy %2</translation></message>
<message><source>"%1" does not fit: it takes up to %2 letters, without accents.</source><translation>„%1“ nevyhovuje: nejvyšší počet znaků je %2, bez diakritiky.</translation></message>
<message><source>"%1" is not %2 numbers from 0 to 255, joined by points.</source><translation>„%1“ nejsou čísla (%2) od 0 do 255 oddělená tečkami.</translation></message>
<message><source>bit %1</source><translation>bit %1</translation></message>
<message><source>none</source><translation>žádné</translation></message>
<message><source>%1: %2 is out of range (%3).</source><translation>%1: %2 je mimo rozsah (%3).</translation></message>
<message><source>%1 to %2</source><translation>%1 až %2</translation></message>
<message><source>%1: %2 would be stored as 0. The smallest step is %3.</source><translation>%1: %2 by se uložilo jako 0. Nejmenší krok je %3.</translation></message>
<message><source>%1: "%2" is not one of %3.</source><translation>%1: „%2“ není žádná z hodnot %3.</translation></message>
<message><source>unknown code %1</source><translation>neznámý kód %1</translation></message>
<message><source>The protocol "%1" is unknown. There are tga, tga-can, tgz, canopen, ethercat, core and camming.</source><translation>Protokol „%1“ není znám. K dispozici jsou tga, tga-can, tgz, canopen, ethercat, core a camming.</translation></message>
<message><source>Highest sub-index</source><translation>Nejvyšší subindex</translation></message>
<message><source>product %1, revision %2: %3 (%4 objects)</source><translation>výrobek %1, revize %2: %3 (objektů: %4)</translation></message>
<message><source>No device in the file has that product code and revision. It has:</source><translation>Žádné zařízení v souboru nemá tento kód výrobku a revizi. Soubor obsahuje:</translation></message>
<message><source>%1 devices in the file fit. Choose one by its product code and revision:</source><translation>Vyhovuje více zařízení v souboru (%1). Vyberte jedno podle kódu výrobku a revize:</translation></message>
<message><source>There is no object %1 for this section.</source><translation>K této sekci neexistuje objekt %1.</translation></message>
<message><source>CompactPDO is not followed: only PDOs with sections of their own are loaded.</source><translation>CompactPDO se nezpracovává: načtou se jen PDO s vlastními sekcemi.</translation></message>
<message><source>The parent section [%1] is missing. Its sub-entries are loaded without it.</source><translation>Chybí nadřazená sekce [%1]. Její podpoložky se načtou bez ní.</translation></message>
<message><source>%1 has ObjectType %2, but %3 sub-entries.</source><translation>%1 má ObjectType %2, ale počet podpoložek je %3.</translation></message>
<message><source>%1 has SubNumber %2, but %3 sub-entries.</source><translation>%1 má SubNumber %2, ale počet podpoložek je %3.</translation></message>
<message><source>%1 is missing.</source><translation>Chybí %1.</translation></message>
<message><source>DataType %1 is no basic type.</source><translation>DataType %1 není základní typ.</translation></message>
<message><source>AccessType "%1" is not ro, wo, rw, rwr, rww or const. The entry is taken to be read-only.</source><translation>AccessType „%1“ není ro, wo, rw, rwr, rww ani const. Položka se považuje za určenou jen ke čtení.</translation></message>
<message><source>%1 is listed, but has no section.</source><translation>%1 je v seznamu, ale nemá sekci.</translation></message>
<message><source>%1 is in none of the lists of objects. It is loaded all the same.</source><translation>%1 není v žádném seznamu objektů. Přesto se načte.</translation></message>
<message><source>The text is neither ASCII nor UTF-8. It is read as Latin-1.</source><translation>Text není v ASCII ani UTF-8. Čte se jako Latin-1.</translation></message>
<message><source>Zero bytes are read as blanks.</source><translation>Nulové bajty se čtou jako mezery.</translation></message>
<message><source>%1 is no ESI, and too large for an EDS: the limit is %2 MiB.</source><translation>%1 není ESI a na EDS je příliš velký: mez je %2 MiB.</translation></message>
<message><source>%1 is no EDS, DCF or ESI file.</source><translation>%1 není soubor EDS, DCF ani ESI.</translation></message>
<message><source>%1 describes no object: it has no section such as [1000].</source><translation>%1 nepopisuje žádný objekt: nemá žádnou sekci jako [1000].</translation></message>
<message><source>"%1" is neither a section nor KEY=VALUE, and is ignored.</source><translation>„%1“ není sekce ani KEY=VALUE a ignoruje se.</translation></message>
<message><source>%1 is given twice. The one in line %2 counts.</source><translation>Klíč %1 je uveden dvakrát. Platí ten na řádku %2.</translation></message>
<message><source>The section [%1] lacks its closing bracket.</source><translation>Sekci [%1] chybí uzavírací závorka.</translation></message>
<message><source>The section [%1] is given twice. The one in line %2 counts.</source><translation>Sekce [%1] je uvedena dvakrát. Platí ta na řádku %2.</translation></message>
<message><source>The section [%1] names no index and sub-index, and is ignored.</source><translation>Sekce [%1] neudává index a subindex a ignoruje se.</translation></message>
<message><source>This is no ESI file: its root is &lt;%1&gt;, not &lt;EtherCATInfo&gt;.</source><translation>Toto není soubor ESI: jeho kořen je &lt;%1&gt;, nikoli &lt;EtherCATInfo&gt;.</translation></message>
<message><source>The file describes no device.</source><translation>Soubor nepopisuje žádné zařízení.</translation></message>
<message><source>The type "%1" is not defined. The entry is read by its size.</source><translation>Typ „%1“ není definován. Položka se čte podle své velikosti.</translation></message>
<message><source>This sub-entry has no usable SubIdx, and is left out.</source><translation>Tato podpoložka nemá použitelný SubIdx a vynechá se.</translation></message>
<message><source>Sub-index %1 is given twice. The first counts.</source><translation>Subindex %1 je uveden dvakrát. Platí první.</translation></message>
<message><source>The object's type has no sub-entry "%1", so its values are ignored.</source><translation>Typ objektu nemá podpoložku „%1“, její hodnoty se tedy ignorují.</translation></message>
<message><source>&lt;%1&gt; lacks &lt;%2&gt;.</source><translation>V &lt;%1&gt; chybí &lt;%2&gt;.</translation></message>
<message><source>The objects are in the file "%1", which is not read.</source><translation>Objekty jsou v souboru „%1“, který se nečte.</translation></message>
<message><source>%1 is given twice. The first counts.</source><translation>Položka %1 je uvedena dvakrát. Platí první.</translation></message>
<message><source>There are more than %1 slots.</source><translation>Slotů je více než %1.</translation></message>
<message><source>The module %1 is not in this file, so its objects are missing.</source><translation>Modul %1 v tomto souboru není, jeho objekty tedy chybějí.</translation></message>
<message><source>%1 "%2" is not the bytes of a %3, and is ignored.</source><translation>%1 „%2“ nejsou bajty typu %3; ignoruje se.</translation></message>
<message><source>Access "%1" is not ro, wo or rw. The entry is taken to be read-only.</source><translation>Access „%1“ není ro, wo ani rw. Položka se považuje za určenou jen ke čtení.</translation></message>
<message><source>The address is unknown.</source><translation>Adresa není známa.</translation></message>
<message><source>The name "%1" must end in .dcf or .csv.</source><translation>Název „%1“ musí končit na .dcf nebo .csv.</translation></message>
<message><source>This device has no CANopen objects, so it has no DCF. Export it as CSV.</source><translation>Toto zařízení nemá objekty CANopen, nemá tedy ani DCF. Exportujte je jako CSV.</translation></message>
<message><source>%1 has leading zeros. It is read as %2.</source><translation>%1 má úvodní nuly. Čte se jako %2.</translation></message>
<message><source>%1 starts with 0, which makes it octal. It is read as %2.</source><translation>%1 začíná nulou, jde tedy o osmičkové číslo. Čte se jako %2.</translation></message>
<message><source>%1 should be a plain whole number. It is read as %2.</source><translation>%1 má být prosté celé číslo. Čte se jako %2.</translation></message>
<message><source>%1 is read as the bits of a real number: %2.</source><translation>%1 se čte jako bity reálného čísla: %2.</translation></message>
</context>
</TS>
