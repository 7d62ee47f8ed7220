<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- A machine translation. No native speaker has reviewed it. -->
<TS version="2.1" language="cs" sourcelanguage="en">
<context><name>ActualValues</name>
<message><source>Axis %1</source><translation>Osa %1</translation></message>
<message><source>Current</source><translation>Proud</translation></message>
<message><source>No contact</source><translation>Bez spojení</translation></message>
<message><source>Position, 32 bits</source><translation>Poloha, 32 bitů</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Torque, of the rated</source><translation>Moment, ze jmenovitého</translation></message>
</context>
<context><name>AddressMapPage</name>
<message><source>Add row</source><translation>Přidat řádek</translation></message>
<message><source>Address maps (*.csv)</source><translation>Mapy adres (*.csv)</translation></message>
<message><source>Address or code</source><translation>Adresa nebo kód</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Drop them</source><translation>Zahodit</translation></message>
<message><source>Drop your edits?</source><translation>Zahodit vaše úpravy?</translation></message>
<message><source>Evidence</source><translation>Podklad</translation></message>
<message><source>Find</source><translation>Najít</translation></message>
<message><source>Import CSV…</source><translation>Importovat CSV…</translation></message>
<message><source>Import an address map</source><translation>Importovat mapu adres</translation></message>
<message><source>In use: %1.</source><translation>Používá se: %1.</translation></message>
<message><source>Meaning</source><translation>Význam</translation></message>
<message><source>Mend the marked rows first: %1</source><translation>Nejprve opravte označené řádky: %1</translation></message>
<message><source>Name</source><translation>Název</translation></message>
<message><source>No map of yours is in use.</source><translation>Nepoužívá se žádná vaše mapa.</translation></message>
<message><source>Public addresses</source><translation>Veřejné adresy</translation></message>
<message><source>Save as CSV…</source><translation>Uložit jako CSV…</translation></message>
<message><source>Save the address map</source><translation>Uložit mapu adres</translation></message>
<message><source>The address map has edits that are in no file.</source><translation>Mapa adres má úpravy, které nejsou v žádném souboru.</translation></message>
<message><source>The drive accepts any address: a wrong one corrupts its RAM without an error and can move the motor. Copy each from the maker's list for your firmware.</source><translation>Pohon přijme jakoukoli adresu: chybná poškodí obsah jeho RAM bez hlášení chyby a může pohnout motorem. Každou opište ze seznamu výrobce pro váš firmware.</translation></message>
<message><source>The table has changes that are not saved.</source><translation>Tabulka má neuložené změny.</translation></message>
<message><source>The table has not been applied.</source><translation>Tabulka nebyla použita.</translation></message>
<message><source>Type</source><translation>Typ</translation></message>
<message><source>Use no map</source><translation>Nepoužívat mapu</translation></message>
<message><source>Your map</source><translation>Vaše mapa</translation></message>
<message><source>bit %1</source><translation>bit %1</translation></message>
<message><source>code %1</source><translation>kód %1</translation></message>
</context>
<context><name>AnalysisPane</name>
<message><source>Measure</source><translation>Měření</translation></message>
<message><source>Spectrum</source><translation>Spektrum</translation></message>
<message><source>XY</source><translation>XY</translation></message>
</context>
<context><name>Autosave</name>
<message><source>Discard</source><translation>Zahodit</translation></message>
<message><source>Its axes open in Observe: %1.</source><translation>Osy se otevřou v režimu Sledování: %1.</translation></message>
<message><source>Later</source><translation>Později</translation></message>
<message><source>No file of yours changes until you save.</source><translation>Dokud práci neuložíte, žádný váš soubor se nezmění.</translation></message>
<message><source>Recover</source><translation>Obnovit</translation></message>
<message><source>Recover unsaved work?</source><translation>Obnovit neuloženou práci?</translation></message>
<message><source>ServoDesk ended with unsaved changes to %1. They were last changed at %2.</source><translation>ServoDesk skončil s neuloženými změnami v %1. Poslední změna: %2.</translation></message>
<message><source>ServoDesk ended with work that is in no file. It was last changed at %1.</source><translation>ServoDesk skončil s prací, která není v žádném souboru. Poslední změna: %1.</translation></message>
<message><source>The project's file has been saved since. Saving the recovered work would replace it.</source><translation>Soubor projektu byl mezitím uložen. Uložení obnovené práce by jej nahradilo.</translation></message>
<message><source>Unsaved work cannot be recovered</source><translation>Neuloženou práci nelze obnovit</translation></message>
<message><source>Unsaved work would not survive a crash, so save it. %1</source><translation>Neuložená práce by se při pádu aplikace ztratila, proto ji uložte. %1</translation></message>
</context>
<context><name>AutotunePage</name>
<message><source>A shorter cycle (Bus &gt; Timing) widens that band, and may allow higher gains.</source><translation>Kratší cyklus (Sběrnice &gt; Časování) toto pásmo rozšíří a může umožnit vyšší zesílení.</translation></message>
<message><source>All three are much the same, since %1 allows no more.</source><translation>Všechny tři jsou téměř stejné, protože více nedovoluje toto omezení: %1.</translation></message>
<message><source>Also for the runs in use</source><translation>I pro používaná měření</translation></message>
<message><source>Autotune</source><translation>Autotuning</translation></message>
<message><source>Bind gains…</source><translation>Přiřadit zesílení…</translation></message>
<message><source>Filter and notch</source><translation>Filtr a pásmová zádrž</translation></message>
<message><source>In the drive</source><translation>V pohonu</translation></message>
<message><source>Measures whether these settings act as they say, and puts them back.</source><translation>Změří, zda tato nastavení působí, jak uvádějí, a vrátí je zpět.</translation></message>
<message><source>Measures, puts new gains on trial in RAM, and keeps them or rolls back.</source><translation>Změří, vyzkouší nová zesílení v RAM a ponechá je, nebo vrátí zpět.</translation></message>
<message><source>No filter is bound.</source><translation>Není přiřazen žádný filtr.</translation></message>
<message><source>No notch is proposed.</source><translation>Pásmová zádrž není navržena.</translation></message>
<message><source>No notch would allow a clearly higher gain.</source><translation>Žádná pásmová zádrž by neumožnila výrazně vyšší zesílení.</translation></message>
<message><source>No proposals yet. %1</source><translation>Zatím žádné návrhy. %1</translation></message>
<message><source>Normal</source><translation>Normální</translation></message>
<message><source>Puts the chosen proposal on trial in RAM, measures, and keeps it or rolls back.</source><translation>Zapíše vybraný návrh na zkoušku do RAM, změří a ponechá jej, nebo vrátí zpět.</translation></message>
<message><source>Puts the notch and the gains that it allows on trial, and keeps them or rolls back.</source><translation>Vyzkouší pásmovou zádrž a zesílení, která umožňuje, a ponechá je, nebo vrátí zpět.</translation></message>
<message><source>Says which of the drive's parameters are its gains, or a notch.</source><translation>Určí, které parametry pohonu jsou jeho zesílení nebo pásmová zádrž.</translation></message>
<message><source>Searching for gains…</source><translation>Hledání zesílení…</translation></message>
<message><source>Soft</source><translation>Měkké</translation></message>
<message><source>Stiff</source><translation>Tuhé</translation></message>
<message><source>Stiffness</source><translation>Tuhost</translation></message>
<message><source>Test the filter</source><translation>Otestovat filtr</translation></message>
<message><source>The filter counts only once a test has shown that it acts.</source><translation>S filtrem se počítá, až když test ukáže, že působí.</translation></message>
<message><source>The filter was measured not to act, so nothing relies on it.</source><translation>Měření ukázalo, že filtr nepůsobí, proto se na něj nic nespoléhá.</translation></message>
<message><source>The filter was measured to act, so predictions include it.</source><translation>Měření ukázalo, že filtr působí, proto jej předpovědi zahrnují.</translation></message>
<message><source>The gains must then also suit the frequency responses that are in use, such as another load's.</source><translation>Zesílení pak musí vyhovovat i používaným frekvenčním charakteristikám, např. s jinou zátěží.</translation></message>
<message><source>The margins are predicted, for the speed loop (≈: above the measured band).</source><translation>Bezpečnosti jsou předpovězené, pro rychlostní smyčku (≈: nad měřeným pásmem).</translation></message>
<message><source>This proposal is limited by %1.</source><translation>Omezení tohoto návrhu: %1.</translation></message>
<message><source>Try the proposal</source><translation>Vyzkoušet návrh</translation></message>
<message><source>Try with the notch</source><translation>Zkusit se zádrží</translation></message>
</context>
<context><name>AxisCard</name>
<message><source>%1 (stale)</source><translation>%1 (neaktuální)</translation></message>
<message><source>Analog in</source><translation>Analog. vstup</translation></message>
<message><source>Axis</source><translation>Osa</translation></message>
<message><source>Axis %1</source><translation>Osa %1</translation></message>
<message><source>Axis %1, chosen</source><translation>Osa %1, zvolená</translation></message>
<message><source>Choose this axis</source><translation>Zvolit tuto osu</translation></message>
<message><source>Clears the fault. The power stage stays off.</source><translation>Smaže poruchu. Výkonový stupeň zůstane vypnutý.</translation></message>
<message><source>Current</source><translation>Proud</translation></message>
<message><source>Device</source><translation>Zařízení</translation></message>
<message><source>Fault history</source><translation>Historie poruch</translation></message>
<message><source>Inputs</source><translation>Vstupy</translation></message>
<message><source>Makes it the axis that Enable, Disable and Clear fault act on</source><translation>Na tuto osu pak působí Zapnout, Vypnout a Smazat poruchu</translation></message>
<message><source>Mode</source><translation>Režim</translation></message>
<message><source>Newest first:</source><translation>Od nejnovější:</translation></message>
<message><source>Outputs</source><translation>Výstupy</translation></message>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Reading…</source><translation>Čtení…</translation></message>
<message><source>Remove from the watch list</source><translation>Odebrat ze sledovaných hodnot</translation></message>
<message><source>Reset</source><translation>Reset</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Status</source><translation>Stav</translation></message>
<message><source>The drive remembers no fault.</source><translation>Pohon si nepamatuje žádnou poruchu.</translation></message>
<message><source>There is none on this link. It is object 0x1003, on CANopen and EtherCAT.</source><translation>Na tomto spojení není k dispozici. Je to objekt 0x1003 na CANopen a EtherCAT.</translation></message>
<message><source>Watch list</source><translation>Sledované hodnoty</translation></message>
</context>
<context><name>AxisConditions</name>
<message><source>Continue…</source><translation>Pokračovat…</translation></message>
<message><source>No contact with %1.</source><translation>Není spojení s %1.</translation></message>
<message><source>No contact, still trying. %1</source><translation>Bez spojení, pokusy pokračují. %1</translation></message>
<message><source>No contact. %1</source><translation>Bez spojení. %1</translation></message>
<message><source>Put back</source><translation>Vrátit</translation></message>
<message><source>Release</source><translation>Uvolnit</translation></message>
<message><source>Show the bus</source><translation>Zobrazit sběrnici</translation></message>
<message><source>Stop is latched. No motion can be started from here.</source><translation>Stop drží. Odsud nelze spustit žádný pohyb.</translation></message>
<message><source>Stop or a test has replaced your own %1.</source><translation>Stop nebo test nahradil vaše vlastní nastavení: %1.</translation></message>
<message><source>The connection could not be opened. %1</source><translation>Připojení nelze otevřít. %1</translation></message>
<message><source>The drive has not confirmed Stop. If the axis is moving, use the hardware stop.</source><translation>Pohon nepotvrdil Stop. Pokud se osa pohybuje, použijte hardwarové zastavení.</translation></message>
<message><source>The file could not be opened. %1</source><translation>Soubor nelze otevřít. %1</translation></message>
<message><source>Traffic log</source><translation>Záznam komunikace</translation></message>
</context>
<context><name>AxisDialog</name>
<message><source>&amp;Name</source><translation>&amp;Název</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>For a screw with a lead of 10 mm, enter mm and 10. The unit changes only how positions are shown and typed; nothing is written to the drive.</source><translation>Pro šroub se stoupáním 10 mm zadejte mm a 10. Jednotka mění jen zobrazení a zadávání poloh; do pohonu se nic nezapisuje.</translation></message>
<message><source>Name and unit</source><translation>Název a jednotka</translation></message>
<message><source>Position &amp;unit</source><translation>&amp;Jednotka polohy</translation></message>
<message><source>Units per motor &amp;turn</source><translation>Jednotek na &amp;otáčku motoru</translation></message>
</context>
<context><name>AxisPanel</name>
<message><source>Last attempt: %1</source><translation>Poslední pokus: %1</translation></message>
</context>
<context><name>AxisScale</name>
<message><source>%1/s</source><translation>%1/s</translation></message>
<message><source>%1/s²</source><translation>%1/s²</translation></message>
</context>
<context><name>AxisTable</name>
<message><source>%1, observed</source><translation>%1, sledováno</translation></message>
<message><source>Axes of the motion core</source><translation>Osy pohybového jádra</translation></message>
<message><source>Axis</source><translation>Osa</translation></message>
<message><source>CAMMING4</source><translation>CAMMING4</translation></message>
<message><source>Following error</source><translation>Poloh. odchylka</translation></message>
<message><source>Interpolator</source><translation>Interpolátor</translation></message>
<message><source>Moved by</source><translation>Zdroj pohybu</translation></message>
<message><source>Nothing</source><translation>Nic</translation></message>
<message><source>PLC</source><translation>PLC</translation></message>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Profile generator</source><translation>Generátor profilu</translation></message>
<message><source>Ramping down: %1</source><translation>Zastavuje po rampě: %1</translation></message>
<message><source>Recipe</source><translation>Receptura</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>Tripped: %1</source><translation>Zastaveno hlídačem: %1</translation></message>
<message><source>profile</source><translation>profil</translation></message>
</context>
<context><name>AxisView</name>
<message><source>The axis stays in the project with its name, unit and parameter sets.</source><translation>Osa zůstává v projektu se svým názvem, jednotkou a sadami parametrů.</translation></message>
<message><source>This connection could not be opened</source><translation>Toto připojení nelze otevřít</translation></message>
</context>
<context><name>BackupDialog</name>
<message><source>&amp;Axis</source><translation>&amp;Osa</translation></message>
<message><source>&amp;Distance</source><translation>&amp;Vzdálenost</translation></message>
<message><source>&amp;Move the axis out and back, and keep the curves</source><translation>&amp;Pojet osou tam a zpět a uchovat křivky</translation></message>
<message><source>&amp;Speed</source><translation>&amp;Rychlost</translation></message>
<message><source>After a replacement, the same move shows whether the spare behaves like this drive.</source><translation>Po výměně stejný pohyb ukáže, zda se náhradní pohon chová jako tento.</translation></message>
<message><source>Back up the drive</source><translation>Zálohovat pohon</translation></message>
<message><source>Choose the file…</source><translation>Vybrat soubor…</translation></message>
<message><source>Ma&amp;chine</source><translation>&amp;Stroj</translation></message>
<message><source>Reference move</source><translation>Srovnávací pohyb</translation></message>
<message><source>The axis moves as soon as the file is chosen. %1</source><translation>Osa se rozjede ihned po výběru souboru. %1</translation></message>
<message><source>rev</source><translation>ot</translation></message>
<message><source>rpm</source><translation>rpm</translation></message>
</context>
<context><name>BackupFilePage</name>
<message><source>&amp;Discard…</source><translation>Za&amp;hodit…</translation></message>
<message><source>&amp;Open the backup…</source><translation>&amp;Otevřít zálohu…</translation></message>
<message><source>Backup</source><translation>Záloha</translation></message>
<message><source>Connect its drive to continue</source><translation>Pro pokračování připojte její pohon</translation></message>
<message><source>Drive</source><translation>Pohon</translation></message>
<message><source>Is this the same drive?</source><translation>Je to tentýž pohon?</translation></message>
<message><source>It is of %1: &amp;continue…</source><translation>Patří k %1: &amp;pokračovat…</translation></message>
<message><source>It is the same</source><translation>Je to tentýž</translation></message>
<message><source>Model</source><translation>Model</translation></message>
<message><source>Open a backup first.</source><translation>Nejprve otevřete zálohu.</translation></message>
<message><source>Open the backup</source><translation>Otevřít zálohu</translation></message>
<message><source>Open the backup of the drive that has failed. This needs no drive.</source><translation>Otevřete zálohu pohonu, který selhal. Pohon k tomu není potřeba.</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>The restore was begun at %1. It goes on with the drive at %2.</source><translation>Obnovení bylo zahájeno na %1. Bude pokračovat s pohonem na %2.</translation></message>
<message><source>Unfinished restores</source><translation>Nedokončená obnovení</translation></message>
</context>
<context><name>BackupParts</name>
<message><source>Already right</source><translation>Již správně</translation></message>
<message><source>Can start motion</source><translation>Může spustit pohyb</translation></message>
<message><source>Held back</source><translation>Zadrženo</translation></message>
<message><source>Kept</source><translation>Ponecháno</translation></message>
<message><source>Left out: %1</source><translation>Vynecháno: %1</translation></message>
<message><source>May be a command or a set-point</source><translation>Může jít o povel nebo žádanou hodnotu</translation></message>
<message><source>Not written</source><translation>Nezapsáno</translation></message>
<message><source>Parameter files (*.%1)</source><translation>Soubory parametrů (*.%1)</translation></message>
<message><source>The file cannot be used</source><translation>Soubor nelze použít</translation></message>
<message><source>The power stage is on. Switch it off first.</source><translation>Výkonový stupeň je zapnutý. Nejprve jej vypněte.</translation></message>
<message><source>There is no contact with the drive.</source><translation>S pohonem není spojení.</translation></message>
<message><source>To write</source><translation>K zápisu</translation></message>
<message><source>Written</source><translation>Zapsáno</translation></message>
</context>
<context><name>BackupTexts</name>
<message><source>Backing up</source><translation>Zálohování</translation></message>
<message><source>Load parameters</source><translation>Načíst parametry</translation></message>
<message><source>Missing setting</source><translation>Chybějící nastavení</translation></message>
<message><source>No backup was saved</source><translation>Záloha nebyla uložena</translation></message>
<message><source>Reading the settings</source><translation>Čtení nastavení</translation></message>
<message><source>Reason</source><translation>Důvod</translation></message>
<message><source>Save parameters</source><translation>Uložit parametry</translation></message>
<message><source>Saved all %1 settings to %2</source><translation>Všechna nastavení (%1) uložena do %2</translation></message>
<message><source>Saved as %1</source><translation>Uloženo jako %1</translation></message>
<message><source>The file cannot be used</source><translation>Soubor nelze použít</translation></message>
<message><source>The file is partial: it holds %1 settings and lacks the %2 below, so it cannot restore this drive completely.</source><translation>Soubor je neúplný: obsahuje nastavení v počtu %1 a chybí v něm níže uvedená (%2), takže tento pohon nemůže obnovit úplně.</translation></message>
<message><source>The parameters were not saved</source><translation>Parametry nebyly uloženy</translation></message>
<message><source>The settings could not be read</source><translation>Nastavení nelze přečíst</translation></message>
<message><source>the one last saved</source><translation>naposledy uložená</translation></message>
</context>
<context><name>BannerArea</name>
<message><source>Dismiss</source><translation>Zavřít</translation></message>
<message><source>Dismiss all</source><translation>Zavřít vše</translation></message>
</context>
<context><name>BindingsDialog</name>
<message><source>"%1" has a scale, but no parameter.</source><translation>„%1“ má měřítko, ale nemá parametr.</translation></message>
<message><source>Bind</source><translation>Přiřadit</translation></message>
<message><source>Bind gains</source><translation>Přiřadit zesílení</translation></message>
<message><source>Name the drive's parameter for each role that it has, and the physical value of one unit if its manual gives that. Nothing is written to the drive.</source><translation>U každé role, kterou pohon má, uveďte jeho parametr a fyzikální hodnotu jedné jednotky, pokud ji manuál udává. Do pohonu se nic nezapisuje.</translation></message>
<message><source>Scale of "%1"</source><translation>Měřítko pro „%1“</translation></message>
<message><source>scale</source><translation>měřítko</translation></message>
</context>
<context><name>BitsDialog</name>
<message><source>&amp;Value</source><translation>&amp;Hodnota</translation></message>
<message><source>Close</source><translation>Zavřít</translation></message>
<message><source>The drive's bits have changed meanwhile. These are the present ones.</source><translation>Bity v pohonu se mezitím změnily. Toto je jejich současný stav.</translation></message>
<message><source>The other bits have not been read.</source><translation>Ostatní bity nebyly přečteny.</translation></message>
<message><source>Write</source><translation>Zapsat</translation></message>
<message><source>not read</source><translation>nepřečteno</translation></message>
</context>
<context><name>BitsField</name>
<message><source>The other bits have not been read yet.</source><translation>Ostatní bity zatím nebyly přečteny.</translation></message>
</context>
<context><name>BusEventsPage</name>
<message><source>AL codes, emergencies and breaks are listed here, in words.</source><translation>Zde se slovně vypisují kódy AL, zprávy emergency a přerušení.</translation></message>
<message><source>Events of the bus</source><translation>Události sběrnice</translation></message>
<message><source>Nothing has happened on the bus yet</source><translation>Na sběrnici se zatím nic nestalo</translation></message>
</context>
<context><name>BusNotices</name>
<message><source>The bus has had more faults. Read them under Bus, Events.</source><translation>Na sběrnici došlo k dalším poruchám. Najdete je v části Sběrnice, Události.</translation></message>
</context>
<context><name>BusTimingPage</name>
<message><source>%1, on slave %2</source><translation>%1, na slavu %2</translation></message>
<message><source>%1, which is %2 % of the cycle</source><translation>%1, tj. %2 % cyklu</translation></message>
<message><source>A cycle time is advised once ServoDesk is master, and has measured how punctually this computer wakes up.</source><translation>Doba cyklu bude doporučena, až bude ServoDesk masterem a změří, jak přesně se tento počítač probouzí.</translation></message>
<message><source>A frame came back, but not every slave had taken part.</source><translation>Rámec se vrátil, ale nezpracovaly jej všechny slavy.</translation></message>
<message><source>Change the cycle time to %1?</source><translation>Změnit dobu cyklu na %1?</translation></message>
<message><source>Clear counters</source><translation>Nulovat čítače</translation></message>
<message><source>Cycle</source><translation>Cyklus</translation></message>
<message><source>Cycle time</source><translation>Doba cyklu</translation></message>
<message><source>Cycles</source><translation>Cykly</translation></message>
<message><source>Damaged frames</source><translation>Poškozené rámce</translation></message>
<message><source>Foreign frames</source><translation>Cizí rámce</translation></message>
<message><source>Frames</source><translation>Rámce</translation></message>
<message><source>How long the frames of a cycle hold the wire.</source><translation>Jak dlouho rámce jednoho cyklu obsazují vedení.</translation></message>
<message><source>It is kept in TGM.INI.</source><translation>Ukládá se do TGM.INI.</translation></message>
<message><source>Largest clock deviation</source><translation>Největší odchylka hodin</translation></message>
<message><source>Late frames</source><translation>Opožděné rámce</translation></message>
<message><source>Lost frames</source><translation>Ztracené rámce</translation></message>
<message><source>No slave has a clock</source><translation>Žádný slave nemá hodiny</translation></message>
<message><source>Of any slave's clock from the reference clock.</source><translation>Hodin kteréhokoli slavu od referenčních hodin.</translation></message>
<message><source>Of the core's cycle against the reference clock.</source><translation>Cyklu jádra vůči referenčním hodinám.</translation></message>
<message><source>Phase error</source><translation>Fázová odchylka</translation></message>
<message><source>ServoDesk did not send them.</source><translation>ServoDesk je neodeslal.</translation></message>
<message><source>Short working counters</source><translation>Nízký working counter</translation></message>
<message><source>These, and the error counters of all ports.</source><translation>Tyto čítače a čítače chyb všech portů.</translation></message>
<message><source>They came back cut short or malformed.</source><translation>Vrátily se zkrácené nebo chybné.</translation></message>
<message><source>They came back too late, or twice.</source><translation>Vrátily se příliš pozdě nebo dvakrát.</translation></message>
<message><source>They did not come back in time for their cycle.</source><translation>Nevrátily se včas pro svůj cyklus.</translation></message>
<message><source>Wire time</source><translation>Doba přenosu</translation></message>
</context>
<context><name>BusWorkspace</name>
<message><source>Adds every servo that is on a drive to the machine, in Observe.</source><translation>Přidá do stroje každé servo, které je na pohonu, v režimu Sledování.</translation></message>
<message><source>All are open.</source><translation>Všechny jsou otevřeny.</translation></message>
<message><source>Events</source><translation>Události</translation></message>
<message><source>Mapping</source><translation>Mapování</translation></message>
<message><source>No frame has been sent yet.</source><translation>Zatím nebyl odeslán žádný rámec.</translation></message>
<message><source>No servo is on a drive.</source><translation>Žádné servo není na pohonu.</translation></message>
<message><source>Open the axes</source><translation>Otevřít osy</translation></message>
<message><source>Packet captures (*.pcap)</source><translation>Záznamy paketů (*.pcap)</translation></message>
<message><source>Save the traffic</source><translation>Uložit komunikaci</translation></message>
<message><source>Save the traffic…</source><translation>Uložit komunikaci…</translation></message>
<message><source>Slaves</source><translation>Slavy</translation></message>
<message><source>Start page</source><translation>Úvodní stránka</translation></message>
<message><source>The axes cannot be opened</source><translation>Osy nelze otevřít</translation></message>
<message><source>The latest frames, as a pcap file for Wireshark.</source><translation>Poslední rámce jako soubor pcap pro Wireshark.</translation></message>
<message><source>The traffic was not saved</source><translation>Komunikace nebyla uložena</translation></message>
<message><source>Timing</source><translation>Časování</translation></message>
</context>
<context><name>CamActions</name>
<message><source>"%1" is kept in the project, and leaves it when it is closed.</source><translation>Vačka „%1“ je uložena v projektu a zavřením se z něj odebere.</translation></message>
<message><source>&amp;Close the cam</source><translation>&amp;Zavřít vačku</translation></message>
<message><source>&amp;Keep in the project</source><translation>&amp;Ponechat v projektu</translation></message>
<message><source>&amp;Open…</source><translation>&amp;Otevřít…</translation></message>
<message><source>&amp;Point table for TG Motion…</source><translation>Tabulka &amp;bodů pro TG Motion…</translation></message>
<message><source>&amp;QCL assignments…</source><translation>Přiřazení &amp;QCL…</translation></message>
<message><source>&amp;Save</source><translation>&amp;Uložit</translation></message>
<message><source>&amp;Segments for a GEAR point table</source><translation>&amp;Segmenty pro tabulku bodů GEAR</translation></message>
<message><source>A design for GEAR has no CAMMING4 sectors.</source><translation>Návrh pro GEAR nemá sektory CAMMING4.</translation></message>
<message><source>Blank &amp;table of sectors</source><translation>Prázdná &amp;tabulka sektorů</translation></message>
<message><source>Cams (*.%1 *.csv *.qcl *.mod *.txt);;All files (*)</source><translation>Vačky (*.%1 *.csv *.qcl *.mod *.txt);;Všechny soubory (*)</translation></message>
<message><source>Cams (*.%1)</source><translation>Vačky (*.%1)</translation></message>
<message><source>Close anyway</source><translation>Přesto zavřít</translation></message>
<message><source>Ctrl+Shift+Z</source><translation>Ctrl+Shift+Z</translation></message>
<message><source>Ctrl+Y</source><translation>Ctrl+Y</translation></message>
<message><source>Export QCL assignments</source><translation>Exportovat přiřazení QCL</translation></message>
<message><source>Export the sheet</source><translation>Exportovat list</translation></message>
<message><source>Export the table</source><translation>Exportovat tabulku</translation></message>
<message><source>Exported %1.</source><translation>Exportováno: %1.</translation></message>
<message><source>Exported %1. The cam has errors, and cannot be started.</source><translation>Exportováno: %1. Vačka má chyby a nelze ji spustit.</translation></message>
<message><source>It cannot be opened</source><translation>Nelze otevřít</translation></message>
<message><source>Name and units…</source><translation>Název a jednotky…</translation></message>
<message><source>Name the cam</source><translation>Pojmenovat vačku</translation></message>
<message><source>Open a cam, a table or QCL</source><translation>Otevřít vačku, tabulku nebo QCL</translation></message>
<message><source>PDF &amp;sheet…</source><translation>&amp;List PDF…</translation></message>
<message><source>QCL</source><translation>QCL</translation></message>
<message><source>Redo</source><translation>Znovu</translation></message>
<message><source>Redo: %1</source><translation>Znovu: %1</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Remove the cam from the project?</source><translation>Odebrat vačku z projektu?</translation></message>
<message><source>Save &amp;as…</source><translation>Uložit &amp;jako…</translation></message>
<message><source>Save the cam</source><translation>Uložit vačku</translation></message>
<message><source>Sheet</source><translation>List</translation></message>
<message><source>Table</source><translation>Tabulka</translation></message>
<message><source>Table as &amp;CSV…</source><translation>Tabulka jako &amp;CSV…</translation></message>
<message><source>The cam has been read</source><translation>Vačka byla načtena</translation></message>
<message><source>The cam was not exported</source><translation>Vačka nebyla exportována</translation></message>
<message><source>The cam was not saved</source><translation>Vačka nebyla uložena</translation></message>
<message><source>The table is blank.</source><translation>Tabulka je prázdná.</translation></message>
<message><source>There is nothing to redo.</source><translation>Není co provést znovu.</translation></message>
<message><source>There is nothing to undo.</source><translation>Není co vrátit.</translation></message>
<message><source>There is unsaved work</source><translation>Máte neuloženou práci</translation></message>
<message><source>Undo</source><translation>Zpět</translation></message>
<message><source>Undo: %1</source><translation>Zpět: %1</translation></message>
</context>
<context><name>CamEditor</name>
<message><source>%1 (in the project)</source><translation>%1 (v projektu)</translation></message>
<message><source>Dry run</source><translation>Nanečisto</translation></message>
<message><source>Export</source><translation>Export</translation></message>
<message><source>Findings</source><translation>Nálezy</translation></message>
<message><source>Findings (%1)</source><translation>Nálezy (%1)</translation></message>
<message><source>Limits</source><translation>Meze</translation></message>
<message><source>Line speed</source><translation>Rychlost linky</translation></message>
<message><source>More</source><translation>Více</translation></message>
<message><source>New</source><translation>Nová</translation></message>
<message><source>Open cams</source><translation>Otevřené vačky</translation></message>
<message><source>Start a cam</source><translation>Založte vačku</translation></message>
<message><source>Type rows into the table, paste them from a spreadsheet, open a file, or let a wizard work them out.</source><translation>Zapište řádky do tabulky, vložte je z tabulkového procesoru, otevřete soubor nebo je nechte vypočítat průvodcem.</translation></message>
</context>
<context><name>CamPlots</name>
<message><source>Drag the end of sector %1. The slave's speeds stay.</source><translation>Táhněte konec sektoru %1. Rychlosti slavu zůstanou.</translation></message>
<message><source>Drag the end of sector %1. The slave's travels stay.</source><translation>Táhněte konec sektoru %1. Dráhy slavu zůstanou.</translation></message>
<message><source>Drag to change sector %1.</source><translation>Tažením změníte sektor %1.</translation></message>
<message><source>Sector %1: %2</source><translation>Sektor %1: %2</translation></message>
<message><source>The cam's curves</source><translation>Křivky vačky</translation></message>
<message><source>The next sector makes up for it; with Shift, all that follows moves along.</source><translation>Další sektor změnu vyrovná; se Shift se posune vše, co následuje.</translation></message>
<message><source>— actual</source><translation>— skutečná</translation></message>
</context>
<context><name>CamPreview</name>
<message><source>One pass. Elements: %1</source><translation>Jeden průchod. Počet prvků: %1</translation></message>
<message><source>Preview</source><translation>Náhled</translation></message>
</context>
<context><name>CamSettingsDialog</name>
<message><source>&amp;Decimals (decpt)</source><translation>&amp;Desetinná místa (decpt)</translation></message>
<message><source>&amp;Keep the lengths, and recalculate the table</source><translation>&amp;Zachovat délky a přepočítat tabulku</translation></message>
<message><source>&amp;Master's unit</source><translation>Jednotka &amp;masteru</translation></message>
<message><source>&amp;Name</source><translation>&amp;Název</translation></message>
<message><source>&amp;Slave's unit</source><translation>Jednotka &amp;slavu</translation></message>
<message><source>0: an Um is 1 unit</source><translation>0: Um je 1 jednotka</translation></message>
<message><source>1: an Um is 0.1</source><translation>1: Um je 0.1</translation></message>
<message><source>2: an Um is 0.01</source><translation>2: Um je 0.01</translation></message>
<message><source>3: an Um is 0.001</source><translation>3: Um je 0.001</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Change the name or units</source><translation>Změnit název nebo jednotky</translation></message>
<message><source>De&amp;vice's name in QCL</source><translation>Název zařízení v &amp;QCL</translation></message>
<message><source>Master</source><translation>Master</translation></message>
<message><source>N&amp;otes</source><translation>&amp;Poznámky</translation></message>
<message><source>Name and units</source><translation>Název a jednotky</translation></message>
<message><source>Sample &amp;time</source><translation>Perioda &amp;vzorkování</translation></message>
<message><source>Sample time</source><translation>Perioda vzorkování</translation></message>
<message><source>Slave</source><translation>Slave</translation></message>
<message><source>Without this the table's whole numbers stay, and only the decimal point moves. That suits a table from a controller.</source><translation>Bez této volby celá čísla v tabulce zůstanou a posune se jen desetinná tečka. To se hodí pro tabulku z řídicího systému.</translation></message>
<message><source>counts</source><translation>impulzů</translation></message>
<message><source>for</source><translation>na</translation></message>
</context>
<context><name>CamSheet</name>
<message><source>%1 ms</source><translation>%1 ms</translation></message>
<message><source>, decpt %1</source><translation>, decpt %1</translation></message>
<message><source>A point-table cam for TG Motion's GEAR. Its laws are not CAMMING4 sectors.</source><translation>Vačka z tabulky bodů pro GEAR v TG Motion. Její zákony pohybu nejsou sektory CAMMING4.</translation></message>
<message><source>A table of CAMMING4 sectors</source><translation>Tabulka sektorů CAMMING4</translation></message>
<message><source>Against the axis's limits</source><translation>Vůči mezím osy</translation></message>
<message><source>Against the axis's limits, as far as the cam runs</source><translation>Vůči mezím osy, v rozsahu, kde vačka běží</translation></message>
<message><source>Curves</source><translation>Křivky</translation></message>
<message><source>Device</source><translation>Zařízení</translation></message>
<message><source>Entry ratio</source><translation>Vst. poměr</translation></message>
<message><source>Exit ratio</source><translation>Výst. poměr</translation></message>
<message><source>Figure</source><translation>Veličina</translation></message>
<message><source>Finding</source><translation>Nález</translation></message>
<message><source>Findings</source><translation>Nálezy</translation></message>
<message><source>Lap</source><translation>Oběh</translation></message>
<message><source>Law</source><translation>Zákon</translation></message>
<message><source>Limit</source><translation>Mez</translation></message>
<message><source>Line speed</source><translation>Rychlost linky</translation></message>
<message><source>Master</source><translation>Master</translation></message>
<message><source>Master [%1]</source><translation>Master [%1]</translation></message>
<message><source>Master travel</source><translation>Dráha masteru</translation></message>
<message><source>Needed</source><translation>Potřeba</translation></message>
<message><source>None.</source><translation>Žádné.</translation></message>
<message><source>Place</source><translation>Místo</translation></message>
<message><source>Row</source><translation>Řádek</translation></message>
<message><source>Sample time</source><translation>Perioda vzorkování</translation></message>
<message><source>Sector</source><translation>Sektor</translation></message>
<message><source>Sectors as the controller holds them, in Um of %1 (master) and %2 (slave)</source><translation>Sektory, jak je má řídicí systém, v Um z %1 (master) a %2 (slave)</translation></message>
<message><source>Segment</source><translation>Segment</translation></message>
<message><source>Segments</source><translation>Segmenty</translation></message>
<message><source>Slave</source><translation>Slave</translation></message>
<message><source>Slave [%1]</source><translation>Slave [%1]</translation></message>
<message><source>This cam has errors, and cannot be started.</source><translation>Tato vačka má chyby a nelze ji spustit.</translation></message>
<message><source>XY path</source><translation>Dráha XY</translation></message>
<message><source>exceeded</source><translation>překročeno</translation></message>
<message><source>measure %1, pulse %2</source><translation>measure %1, pulse %2</translation></message>
<message><source>measurem %1, pulsem %2</source><translation>measurem %1, pulsem %2</translation></message>
</context>
<context><name>CammingPage</name>
<message><source>%1 Um</source><translation>%1 Um</translation></message>
<message><source>%1/min</source><translation>%1/min</translation></message>
<message><source>%1/s</source><translation>%1/s</translation></message>
<message><source>Applied.</source><translation>Použito.</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Calculate</source><translation>Vypočítat</translation></message>
<message><source>End</source><translation>Ukončit</translation></message>
<message><source>Ends the measurement, and disables the device.</source><translation>Ukončí měření a vypne zařízení.</translation></message>
<message><source>Found</source><translation>Zjištěno</translation></message>
<message><source>Highest voltage</source><translation>Nejvyšší napětí</translation></message>
<message><source>Measure</source><translation>Změřit</translation></message>
<message><source>Measure the analogue axis</source><translation>Změřit analogovou osu</translation></message>
<message><source>Measured at %1 V. The drive lags by %2 ms. With these settings the following error was %3 Um at most, and %4 Um at constant speed.</source><translation>Změřeno při %1 V. Pohon se zpožďuje o %2 ms. S těmito nastaveními byla polohová odchylka nejvýše %3 Um a při konstantní rychlosti %4 Um.</translation></message>
<message><source>Motor speed at 10 V</source><translation>Otáčky motoru při 10 V</translation></message>
<message><source>Moves the axis as described, and changes no setting.</source><translation>Pohne osou podle popisu a nezmění žádné nastavení.</translation></message>
<message><source>No measurement is under way.</source><translation>Neprobíhá žádné měření.</translation></message>
<message><source>Nothing moves, and no setting changes.</source><translation>Nic se nepohne a žádné nastavení se nezmění.</translation></message>
<message><source>Now</source><translation>Nyní</translation></message>
<message><source>Or take maxvel from the motor's data</source><translation>Nebo určit maxvel z dat motoru</translation></message>
<message><source>Parameter</source><translation>Parametr</translation></message>
<message><source>Settings</source><translation>Nastavení</translation></message>
<message><source>There is nothing new to write.</source><translation>Není nic nového k zápisu.</translation></message>
<message><source>Travel either way</source><translation>Dráha na každou stranu</translation></message>
<message><source>Travel in a motor turn</source><translation>Dráha na otáčku motoru</translation></message>
<message><source>Unit</source><translation>Jednotka</translation></message>
<message><source>Writes what was found into the device.</source><translation>Zapíše zjištěné hodnoty do zařízení.</translation></message>
<message><source>maxvel is calculated, and has not been measured.</source><translation>Hodnota maxvel je vypočtená, nebyla změřena.</translation></message>
<message><source>rpm</source><translation>rpm</translation></message>
</context>
<context><name>CanopenRows</name>
<message><source>%1 kb/s</source><translation>%1 kb/s</translation></message>
<message><source>%1 nodes answer. Choose one.</source><translation>Počet odpovídajících uzlů: %1. Vyberte jeden.</translation></message>
<message><source>1 node answers.</source><translation>Odpovídá 1 uzel.</translation></message>
<message><source>Adapter</source><translation>Adaptér</translation></message>
<message><source>Asks every node for its identity. It only reads.</source><translation>Zjistí identitu každého uzlu. Pouze čte.</translation></message>
<message><source>Bit rate</source><translation>Přenosová rychlost</translation></message>
<message><source>Choose a port, or type its name.</source><translation>Vyberte port, nebo zadejte jeho název.</translation></message>
<message><source>Device descriptions (*.eds *.dcf)</source><translation>Popisy zařízení (*.eds *.dcf)</translation></message>
<message><source>EDS or DCF</source><translation>EDS nebo DCF</translation></message>
<message><source>Node %1: %2</source><translation>Uzel %1: %2</translation></message>
<message><source>Node (1 to 127)</source><translation>Uzel (1 až 127)</translation></message>
<message><source>Nodes found</source><translation>Nalezené uzly</translation></message>
<message><source>Port</source><translation>Port</translation></message>
<message><source>Scan</source><translation>Prohledat</translation></message>
<message><source>Scan lists the nodes here</source><translation>Prohledání zde vypíše uzly</translation></message>
<message><source>Scanning… %1 %</source><translation>Prohledávání… %1 %</translation></message>
<message><source>Simulated TGZ</source><translation>Simulovaný TGZ</translation></message>
<message><source>Type the drive's node number.</source><translation>Zadejte číslo uzlu pohonu.</translation></message>
<message><source>optional: a TGZ needs none</source><translation>nepovinné: TGZ jej nepotřebuje</translation></message>
<message><source>such as can0, or /dev/ttyACM0 for slcan</source><translation>např. can0, nebo /dev/ttyACM0 pro slcan</translation></message>
<message><source>vendor %1, product %2</source><translation>výrobce %1, produkt %2</translation></message>
</context>
<context><name>CapturesPane</name>
<message><source>%1 differences</source><translation>rozdílů: %1</translation></message>
<message><source>1 difference</source><translation>1 rozdíl</translation></message>
<message><source>Captures</source><translation>Záznamy</translation></message>
<message><source>Check to overlay</source><translation>Zaškrtnutím překryjete</translation></message>
<message><source>Overlay a file…</source><translation>Překrýt souborem…</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Show</source><translation>Zobrazit</translation></message>
<message><source>Takes it off this list. A file stays on the disk.</source><translation>Odebere jej z tohoto seznamu. Soubor na disku zůstane.</translation></message>
<message><source>fault</source><translation>porucha</translation></message>
<message><source>latest</source><translation>poslední</translation></message>
<message><source>no common channel</source><translation>žádný společný kanál</translation></message>
<message><source>not saved</source><translation>neuloženo</translation></message>
</context>
<context><name>Cascade</name>
<message><source>Current loop d</source><translation>Proudová smyčka d</translation></message>
<message><source>Current loop q</source><translation>Proudová smyčka q</translation></message>
<message><source>Imax</source><translation>Imax</translation></message>
<message><source>Ki</source><translation>Ki</translation></message>
<message><source>Kp</source><translation>Kp</translation></message>
<message><source>Motor</source><translation>Motor</translation></message>
<message><source>Position loop</source><translation>Polohová smyčka</translation></message>
<message><source>Profile generator</source><translation>Generátor profilu</translation></message>
<message><source>Speed loop</source><translation>Rychlostní smyčka</translation></message>
<message><source>actual current d</source><translation>skutečný proud d</translation></message>
<message><source>actual current q</source><translation>skutečný proud q</translation></message>
<message><source>actual position</source><translation>skutečná poloha</translation></message>
<message><source>actual speed</source><translation>skutečná rychlost</translation></message>
</context>
<context><name>ChainTable</name>
<message><source>%1 errors</source><translation>Chyb: %1</translation></message>
<message><source>0 errors</source><translation>0 chyb</translation></message>
<message><source>1 error</source><translation>1 chyba</translation></message>
<message><source>Clock</source><translation>Hodiny</translation></message>
<message><source>How far its clock is from the reference clock</source><translation>Odchylka jeho hodin od referenčních hodin</translation></message>
<message><source>Port 0 (in)</source><translation>Port 0 (in)</translation></message>
<message><source>Port 1</source><translation>Port 1</translation></message>
<message><source>Port 2</source><translation>Port 2</translation></message>
<message><source>Port 3</source><translation>Port 3</translation></message>
<message><source>Slave</source><translation>Slave</translation></message>
<message><source>Slaves on the bus</source><translation>Slavy na sběrnici</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>Used as</source><translation>Použití</translation></message>
<message><source>no link</source><translation>bez spojení</translation></message>
</context>
<context><name>ChannelList</name>
<message><source>&amp;Remove	Del</source><translation>&amp;Odebrat	Del</translation></message>
<message><source>Channels</source><translation>Kanály</translation></message>
<message><source>lost</source><translation>ztraceno</translation></message>
</context>
<context><name>ChartPage</name>
<message><source>CSV table (*.csv)</source><translation>Tabulka CSV (*.csv)</translation></message>
<message><source>Calculating…</source><translation>Výpočet…</translation></message>
<message><source>Copy the picture</source><translation>Kopírovat obrázek</translation></message>
<message><source>Export</source><translation>Export</translation></message>
<message><source>Options</source><translation>Volby</translation></message>
<message><source>PNG picture (*.png)</source><translation>Obrázek PNG (*.png)</translation></message>
<message><source>Picture as PNG…</source><translation>Obrázek jako PNG…</translation></message>
<message><source>Picture as SVG…</source><translation>Obrázek jako SVG…</translation></message>
<message><source>SVG picture (*.svg)</source><translation>Obrázek SVG (*.svg)</translation></message>
<message><source>Show all (Home)</source><translation>Zobrazit vše (Home)</translation></message>
<message><source>Simulated</source><translation>Simulace</translation></message>
<message><source>Table as CSV…</source><translation>Tabulka jako CSV…</translation></message>
<message><source>The file was not written</source><translation>Soubor nebyl zapsán</translation></message>
</context>
<context><name>ChecklistPage</name>
<message><source>%1 on %2. %3</source><translation>%1, dne %2. %3</translation></message>
<message><source>A test is still running.</source><translation>Stále probíhá test.</translation></message>
<message><source>Before the first run</source><translation>Před prvním spuštěním</translation></message>
<message><source>Check it</source><translation>Zkontrolovat</translation></message>
<message><source>Check this one yourself.</source><translation>Toto zkontrolujte sami.</translation></message>
<message><source>Failed</source><translation>Nevyhovuje</translation></message>
<message><source>If you overrule it, tests will move the axis without this proof.</source><translation>Pokud výsledek přehlasujete, budou testy pohybovat osou bez tohoto ověření.</translation></message>
<message><source>In the drive</source><translation>V pohonu</translation></message>
<message><source>It does not apply to this machine.</source><translation>Tohoto stroje se to netýká.</translation></message>
<message><source>It is marked so.</source><translation>Už je tak označeno.</translation></message>
<message><source>It is still to be checked.</source><translation>Ještě je třeba to zkontrolovat.</translation></message>
<message><source>Mark as passed</source><translation>Označit: vyhovuje</translation></message>
<message><source>Open</source><translation>Zbývá</translation></message>
<message><source>Overrule it</source><translation>Přehlasovat</translation></message>
<message><source>Passed</source><translation>Vyhovuje</translation></message>
<message><source>Reopen</source><translation>Znovu otevřít</translation></message>
<message><source>Skip</source><translation>Přeskočit</translation></message>
<message><source>Skipped</source><translation>Přeskočeno</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>This check has failed</source><translation>Tato kontrola nevyhověla</translation></message>
<message><source>This connection cannot prove it, so check it yourself and mark it.</source><translation>Toto připojení to nedokáže ověřit, proto to zkontrolujte sami a označte.</translation></message>
<message><source>Turns by hand</source><translation>Otáček rukou</translation></message>
<message><source>You have checked it yourself.</source><translation>Zkontrolovali jste to sami.</translation></message>
</context>
<context><name>ChecksPage</name>
<message><source>Axis %1</source><translation>Osa %1</translation></message>
<message><source>Checks</source><translation>Kontroly</translation></message>
<message><source>Confirm each</source><translation>Potvrďte každý bod</translation></message>
<message><source>Hold for +%1 rpm</source><translation>Držet: +%1 rpm</translation></message>
<message><source>Hold for −%1 rpm</source><translation>Držet: −%1 rpm</translation></message>
<message><source>Inputs that are high: %1</source><translation>Vstupy v log. 1: %1</translation></message>
<message><source>Make this position &amp;zero…</source><translation>Nastavit zde n&amp;ulu…</translation></message>
<message><source>Make this position zero?</source><translation>Nastavit tuto polohu jako nulu?</translation></message>
<message><source>Position: %1</source><translation>Poloha: %1</translation></message>
<message><source>Set the reference</source><translation>Nastavit referenci</translation></message>
<message><source>The axis must stand at its reference point.</source><translation>Osa musí stát ve svém referenčním bodě.</translation></message>
<message><source>The motor is new, and a wrong alignment can make it run away. Before enabling, set: %1.</source><translation>Motor je nový a při chybném sfázování se může nekontrolovaně rozběhnout. Před zapnutím nastavte: %1.</translation></message>
<message><source>The record is gone.</source><translation>Záznam již neexistuje.</translation></message>
<message><source>The spare does not know where the axis stands, so it is not homed. Keep a hardware stop within reach. To home or align in another workspace, close this dialog: its banner brings you back.</source><translation>Náhradní pohon neví, kde osa stojí, takže není zreferována. Mějte na dosah hardwarové zastavení. Chcete-li referovat nebo fázovat v jiném pracovním prostoru, zavřete tento dialog: jeho lišta vás vrátí zpět.</translation></message>
<message><source>This axis is not in &amp;use</source><translation>Tato osa se &amp;nepoužívá</translation></message>
<message><source>not readable over this link</source><translation>přes toto spojení nelze číst</translation></message>
</context>
<context><name>Cia402Workspace</name>
<message><source>No CiA 402 axis</source><translation>Žádná osa CiA 402</translation></message>
<message><source>PDO mapping</source><translation>Mapování PDO</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>The device has not shown a statusword, 0x6041, so far.</source><translation>Zařízení dosud neukázalo stavové slovo 0x6041.</translation></message>
<message><source>Units</source><translation>Jednotky</translation></message>
</context>
<context><name>CommissioningSheet</name>
<message><source>Address</source><translation>Adresa</translation></message>
<message><source>After</source><translation>Po</translation></message>
<message><source>BEYOND THE LIMIT</source><translation>MIMO MEZ</translation></message>
<message><source>Before</source><translation>Před</translation></message>
<message><source>Cause</source><translation>Příčina</translation></message>
<message><source>Changes</source><translation>Změny</translation></message>
<message><source>Check</source><translation>Kontrola</translation></message>
<message><source>Checklist</source><translation>Kontrolní seznam</translation></message>
<message><source>Commissioned by</source><translation>Do provozu uvedl(a)</translation></message>
<message><source>Commissioning report: %1</source><translation>Protokol o uvedení do provozu: %1</translation></message>
<message><source>Drive</source><translation>Pohon</translation></message>
<message><source>Every crossover with the present gains, %1</source><translation>Všechny frekvence řezu se současnými zesíleními, %1</translation></message>
<message><source>FAILED</source><translation>NEVYHOVUJE</translation></message>
<message><source>Figure</source><translation>Veličina</translation></message>
<message><source>Finding</source><translation>Nález</translation></message>
<message><source>Firmware</source><translation>Firmware</translation></message>
<message><source>Following error %1.</source><translation>Polohová odchylka %1.</translation></message>
<message><source>Following error limit</source><translation>Mez polohové odchylky</translation></message>
<message><source>Frequency responses that were refused</source><translation>Odmítnuté frekvenční charakteristiky</translation></message>
<message><source>It rings.</source><translation>Zakmitává.</translation></message>
<message><source>Latest, with earlier gains</source><translation>Poslední, s dřívějšími zesíleními</translation></message>
<message><source>Link</source><translation>Spojení</translation></message>
<message><source>Loop</source><translation>Smyčka</translation></message>
<message><source>Machine</source><translation>Stroj</translation></message>
<message><source>Margins</source><translation>Bezpečnosti</translation></message>
<message><source>Notes</source><translation>Poznámky</translation></message>
<message><source>Outcome</source><translation>Výsledek</translation></message>
<message><source>Parameters before and after</source><translation>Parametry před a po</translation></message>
<message><source>Peak current</source><translation>Špičkový proud</translation></message>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Predicted for all runs in use, also with their resonances 10 % higher and lower: %1</source><translation>Předpověď pro všechna používaná měření, i s rezonancemi o 10 % vyššími a nižšími: %1</translation></message>
<message><source>Result</source><translation>Výsledek</translation></message>
<message><source>Run</source><translation>Měření</translation></message>
<message><source>Serial number</source><translation>Sériové číslo</translation></message>
<message><source>Size</source><translation>Velikost</translation></message>
<message><source>Some settings are in RAM only, and are lost when the drive is switched off.</source><translation>Některá nastavení jsou jen v RAM a po vypnutí napájení pohonu se ztratí.</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Speed loop</source><translation>Rychlostní smyčka</translation></message>
<message><source>Step</source><translation>Skok</translation></message>
<message><source>Step response: %1</source><translation>Odezva na skok: %1</translation></message>
<message><source>Test current</source><translation>Zkušební proud</translation></message>
<message><source>Test speed</source><translation>Testovací rychlost</translation></message>
<message><source>Test travel</source><translation>Testovací dráha</translation></message>
<message><source>The current was saturated.</source><translation>Proud byl v saturaci.</translation></message>
<message><source>The limits are Ms %1, %2° at the first crossover, %3° at the others, and %4 dB. A figure with ≈, or from above the band, rests on the model alone.</source><translation>Meze jsou Ms %1, %2° na první frekvenci řezu, %3° na ostatních a %4 dB. Údaj s ≈ nebo z oblasti nad pásmem se opírá jen o model.</translation></message>
<message><source>The load can fall</source><translation>Zátěž může spadnout</translation></message>
<message><source>The machine: %1 (%2)</source><translation>Stroj: %1 (%2)</translation></message>
<message><source>The margins of the present gains are not known. %1</source><translation>Bezpečnosti při současných zesíleních nejsou známy. %1</translation></message>
<message><source>The speed loop with the present gains, %1</source><translation>Rychlostní smyčka se současnými zesíleními, %1</translation></message>
<message><source>There was no contact with the drive. Its values are those last read.</source><translation>S pohonem nebylo spojení. Uvedeny jsou jeho naposledy přečtené hodnoty.</translation></message>
<message><source>This report holds data of a simulated drive.</source><translation>Tento protokol obsahuje data simulovaného pohonu.</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>Torque constant</source><translation>Momentová konstanta</translation></message>
<message><source>Trials</source><translation>Zkoušky</translation></message>
<message><source>Value</source><translation>Hodnota</translation></message>
<message><source>Verdict</source><translation>Hodnocení</translation></message>
<message><source>kept</source><translation>ponecháno</translation></message>
<message><source>measured in run %1</source><translation>změřeno v měření %1</translation></message>
<message><source>no</source><translation>ne</translation></message>
<message><source>not checked</source><translation>nezkontrolováno</translation></message>
<message><source>not kept</source><translation>neponecháno</translation></message>
<message><source>passed</source><translation>vyhovuje</translation></message>
<message><source>predicted from run %1</source><translation>předpovězeno z měření %1</translation></message>
<message><source>skipped</source><translation>přeskočeno</translation></message>
<message><source>yes</source><translation>ano</translation></message>
</context>
<context><name>CompareDialog</name>
<message><source>%1 knows no default for %2 settings.</source><translation>%1: počet nastavení bez známé výchozí hodnoty: %2.</translation></message>
<message><source>%1 lacks %2 that could not be read.</source><translation>%1: chybí nastavení, která nešlo přečíst (%2).</translation></message>
<message><source>%1, offline</source><translation>%1, offline</translation></message>
<message><source>&amp;A</source><translation>&amp;A</translation></message>
<message><source>&amp;B</source><translation>&amp;B</translation></message>
<message><source>&amp;Read the drive again</source><translation>Z&amp;novu přečíst pohon</translation></message>
<message><source>&amp;Swap</source><translation>&amp;Prohodit</translation></message>
<message><source>&amp;Tick all that are safe</source><translation>&amp;Označit všechna bezpečná</translation></message>
<message><source>&amp;Write %1 of B to the drive</source><translation>&amp;Zapsat %1 z B do pohonu</translation></message>
<message><source>A</source><translation>A</translation></message>
<message><source>A and B are of different families of drives.</source><translation>A a B patří k různým řadám pohonů.</translation></message>
<message><source>A file…</source><translation>Soubor…</translation></message>
<message><source>B</source><translation>B</translation></message>
<message><source>Choose the two sides to compare.</source><translation>Vyberte obě strany porovnání.</translation></message>
<message><source>Choose…</source><translation>Vybrat…</translation></message>
<message><source>Close</source><translation>Zavřít</translation></message>
<message><source>Compare settings</source><translation>Porovnat nastavení</translation></message>
<message><source>Compare with</source><translation>Porovnat s</translation></message>
<message><source>Difference</source><translation>Rozdíl</translation></message>
<message><source>Differences: %1.</source><translation>Počet rozdílů: %1.</translation></message>
<message><source>No differences.</source><translation>Žádné rozdíly.</translation></message>
<message><source>Note</source><translation>Poznámka</translation></message>
<message><source>Sa&amp;ve A with %1 of B…</source><translation>&amp;Uložit A s %1 z B…</translation></message>
<message><source>Save parameters</source><translation>Uložit parametry</translation></message>
<message><source>Setting</source><translation>Nastavení</translation></message>
<message><source>Take &amp;control</source><translation>Př&amp;evzít řízení</translation></message>
<message><source>The defaults</source><translation>Výchozí hodnoty</translation></message>
<message><source>The drive %1</source><translation>Pohon %1</translation></message>
<message><source>The drive has not been read.</source><translation>Pohon nebyl přečten.</translation></message>
<message><source>The parameters were not saved</source><translation>Parametry nebyly uloženy</translation></message>
<message><source>Tick &amp;none</source><translation>Z&amp;rušit označení</translation></message>
<message><source>Write</source><translation>Zapsat</translation></message>
<message><source>Write values that can start motion?</source><translation>Zapsat hodnoty, které mohou spustit pohyb?</translation></message>
</context>
<context><name>ConfigurationPage</name>
<message><source>%1 ms</source><translation>%1 ms</translation></message>
<message><source>%1 µs</source><translation>%1 µs</translation></message>
<message><source>An empty TGM.INI gives 64 virtual axes without limits. Open a file, choose above, or type.</source><translation>Prázdný TGM.INI dává 64 virtuálních os bez mezí. Otevřete soubor, vyberte výše nebo pište.</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Apply this configuration?</source><translation>Použít tuto konfiguraci?</translation></message>
<message><source>Codes of</source><translation>Kódy podle</translation></message>
<message><source>Configurations (*.ini *.INI);;All files (*)</source><translation>Konfigurace (*.ini *.INI);;Všechny soubory (*)</translation></message>
<message><source>Cycle time</source><translation>Doba cyklu</translation></message>
<message><source>Drop the edits?</source><translation>Zahodit úpravy?</translation></message>
<message><source>Drop them</source><translation>Zahodit</translation></message>
<message><source>Gives this text to the core and the project.</source><translation>Předá tento text jádru a projektu.</translation></message>
<message><source>Goes back to the text in force.</source><translation>Vrátí se k platnému textu.</translation></message>
<message><source>Limits or the mapping were set elsewhere since you began to edit this text. It replaces them.</source><translation>Od začátku úprav tohoto textu byly jinde nastaveny meze nebo mapování. Text je nahradí.</translation></message>
<message><source>Mend the errors before applying it.</source><translation>Před použitím opravte chyby.</translation></message>
<message><source>Not applied yet.</source><translation>Zatím nepoužito.</translation></message>
<message><source>Not applied yet. Applying it restarts the core, and needs every axis disabled.</source><translation>Zatím nepoužito. Použití restartuje jádro a vyžaduje vypnutí všech os.</translation></message>
<message><source>Open a TGM.INI</source><translation>Otevřít TGM.INI</translation></message>
<message><source>Open…</source><translation>Otevřít…</translation></message>
<message><source>Revert</source><translation>Vrátit</translation></message>
<message><source>Save the TGM.INI</source><translation>Uložit TGM.INI</translation></message>
<message><source>Save…</source><translation>Uložit…</translation></message>
<message><source>TG Motion %1</source><translation>TG Motion %1</translation></message>
<message><source>TGM.INI</source><translation>TGM.INI</translation></message>
<message><source>The configuration was not opened</source><translation>Konfigurace nebyla otevřena</translation></message>
<message><source>The configuration was not saved</source><translation>Konfigurace nebyla uložena</translation></message>
<message><source>The core starts afresh. That clears every register and memory, with the reference positions and the cam tables.</source><translation>Jádro se spustí znovu. Tím se smažou všechny registry a paměti včetně referenčních poloh a tabulek vaček.</translation></message>
<message><source>They are neither applied nor saved to a file.</source><translation>Nejsou použity ani uloženy do souboru.</translation></message>
<message><source>This configuration is in force, and is saved with the project.</source><translation>Tato konfigurace platí a ukládá se s projektem.</translation></message>
<message><source>This configuration is in force.</source><translation>Tato konfigurace platí.</translation></message>
</context>
<context><name>ConnectDialog</name>
<message><source>%1 b/s</source><translation>%1 b/s</translation></message>
<message><source>%1 kb/s</source><translation>%1 kb/s</translation></message>
<message><source>&amp;Baud rate</source><translation>Přenosová r&amp;ychlost</translation></message>
<message><source>&amp;Device</source><translation>Z&amp;ařízení</translation></message>
<message><source>&amp;EtherCAT bus</source><translation>Sběrnice &amp;EtherCAT</translation></message>
<message><source>&amp;Link</source><translation>Spoje&amp;ní</translation></message>
<message><source>&amp;Node (1 to 63)</source><translation>&amp;Uzel (1 až 63)</translation></message>
<message><source>&amp;Port</source><translation>&amp;Port</translation></message>
<message><source>A servo</source><translation>Servo</translation></message>
<message><source>A&amp;dapter</source><translation>A&amp;daptér</translation></message>
<message><source>Address &amp;map</source><translation>&amp;Mapa adres</translation></message>
<message><source>Address maps (*.csv);;All files (*)</source><translation>Mapy adres (*.csv);;Všechny soubory (*)</translation></message>
<message><source>B&amp;it rate</source><translation>Přenosová ryc&amp;hlost</translation></message>
<message><source>Browse…</source><translation>Procházet…</translation></message>
<message><source>CAMMING4 device %1</source><translation>Zařízení CAMMING4 %1</translation></message>
<message><source>CAN</source><translation>CAN</translation></message>
<message><source>CANopen</source><translation>CANopen</translation></message>
<message><source>Choose an address map</source><translation>Vybrat mapu adres</translation></message>
<message><source>Connect</source><translation>Připojit</translation></message>
<message><source>Connect a drive</source><translation>Připojit pohon</translation></message>
<message><source>Detect</source><translation>Zjistit</translation></message>
<message><source>Device</source><translation>Zařízení</translation></message>
<message><source>Drives on EtherCAT are found and opened in the Bus workspace. Nothing is sent until you scan there.</source><translation>Pohony na EtherCAT se hledají a otevírají v prostoru Sběrnice. Dokud tam nespustíte prohledání, nic se neodesílá.</translation></message>
<message><source>EtherCAT slave</source><translation>Slave EtherCAT</translation></message>
<message><source>Modbus</source><translation>Modbus</translation></message>
<message><source>Motion &amp;core</source><translation>Pohybové &amp;jádro</translation></message>
<message><source>Open the Bus workspace</source><translation>Otevřít prostor Sběrnice</translation></message>
<message><source>P&amp;ort</source><translation>P&amp;ort</translation></message>
<message><source>RS-232</source><translation>RS-232</translation></message>
<message><source>S&amp;trict: only what is published about a real drive</source><translation>S&amp;triktně: jen to, co je o skutečném pohonu zveřejněno</translation></message>
<message><source>Ser&amp;vo (0 to 63)</source><translation>Ser&amp;vo (0 až 63)</translation></message>
<message><source>TG&amp;Z</source><translation>TG&amp;Z</translation></message>
<message><source>TGA &amp;simulator</source><translation>&amp;Simulátor TGA</translation></message>
<message><source>TGA on &amp;RS-232</source><translation>TGA na &amp;RS-232</translation></message>
<message><source>TGA on C&amp;AN</source><translation>TGA na &amp;CAN</translation></message>
<message><source>The drive opens in Observe: nothing is written until you take control.</source><translation>Pohon se otevře v režimu Sledování: dokud nepřevezmete řízení, nic se nezapisuje.</translation></message>
<message><source>optional: your own list of addresses</source><translation>nepovinné: váš vlastní seznam adres</translation></message>
<message><source>servodesk and servoctl take this on the command line</source><translation>Toto přijímají servodesk a servoctl na příkazovém řádku</translation></message>
<message><source>such as /dev/ttyUSB0</source><translation>např. /dev/ttyUSB0</translation></message>
<message><source>such as can0, or /dev/ttyACM0 for slcan</source><translation>např. can0, nebo /dev/ttyACM0 pro slcan</translation></message>
</context>
<context><name>CouplingPanel</name>
<message><source>Actual position</source><translation>Skutečná poloha</translation></message>
<message><source>Add a second axis as the master, or follow time.</source><translation>Přidejte druhou osu jako master, nebo sledujte čas.</translation></message>
<message><source>Address</source><translation>Adresa</translation></message>
<message><source>Already in memory</source><translation>Již v paměti</translation></message>
<message><source>Axis</source><translation>Osa</translation></message>
<message><source>Cam table</source><translation>Tabulka vačky</translation></message>
<message><source>Cancelling cam</source><translation>Vratná vačka</translation></message>
<message><source>Choose the master.</source><translation>Vyberte master.</translation></message>
<message><source>Choose the source.</source><translation>Vyberte zdroj.</translation></message>
<message><source>Choose the table.</source><translation>Vyberte tabulku.</translation></message>
<message><source>Closes the clutch, and puts both axes on the oscilloscope.</source><translation>Sepne spojku a zobrazí obě osy v osciloskopu.</translation></message>
<message><source>Clutch</source><translation>Spojka</translation></message>
<message><source>Couple</source><translation>Navázat</translation></message>
<message><source>Desired position</source><translation>Žádaná poloha</translation></message>
<message><source>External encoder</source><translation>Externí enkodér</translation></message>
<message><source>From standstill to the whole ratio, and back.</source><translation>Z klidu na plný poměr a zpět.</translation></message>
<message><source>GEAR.CamLine: where the table begins in TGM_Cam_Profile.</source><translation>GEAR.CamLine: kde tabulka začíná v TGM_Cam_Profile.</translation></message>
<message><source>GEAR.In: how far this axis, or its cam, advances. Negative reverses it.</source><translation>GEAR.In: o kolik postoupí tato osa nebo její vačka. Záporná hodnota obrací směr.</translation></message>
<message><source>GEAR.Out: how far the master advances meanwhile. Time counts 1 in each cycle.</source><translation>GEAR.Out: o kolik mezitím postoupí master. Čas přičítá 1 v každém cyklu.</translation></message>
<message><source>Gear or cam</source><translation>Převod nebo vačka</translation></message>
<message><source>In TGM_Data</source><translation>V TGM_Data</translation></message>
<message><source>Incremental cam</source><translation>Inkrementální vačka</translation></message>
<message><source>Increments, such as 500 2000 500 0</source><translation>Inkrementy, např. 500 2000 500 0</translation></message>
<message><source>It is not coupled.</source><translation>Není ve vazbě.</translation></message>
<message><source>Kind</source><translation>Druh</translation></message>
<message><source>Length</source><translation>Délka</translation></message>
<message><source>Linear gear</source><translation>Lineární převod</translation></message>
<message><source>Make it one pass a turn</source><translation>Jeden průchod na otáčku</translation></message>
<message><source>Master</source><translation>Master</translation></message>
<message><source>Opens the clutch. The master goes on.</source><translation>Rozepne spojku. Master jede dál.</translation></message>
<message><source>Ratio in</source><translation>Poměr In</translation></message>
<message><source>Ratio out</source><translation>Poměr Out</translation></message>
<message><source>Scale</source><translation>Měřítko</translation></message>
<message><source>Source</source><translation>Zdroj</translation></message>
<message><source>Table</source><translation>Tabulka</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>Typed here</source><translation>Zadaná zde</translation></message>
<message><source>Uncouple</source><translation>Zrušit vazbu</translation></message>
<message><source>Uncouple it first.</source><translation>Nejprve zrušte vazbu.</translation></message>
<message><source>bytes</source><translation>bajtů</translation></message>
<message><source>elements</source><translation>prvků</translation></message>
<message><source>inc</source><translation>inc</translation></message>
<message><source>none</source><translation>žádný</translation></message>
<message><source>s</source><translation>s</translation></message>
</context>
<context><name>CouplingWords</name>
<message><source>%1 inc of the encoder of %2</source><translation>%1 inc enkodéru osy %2</translation></message>
<message><source>%1 of %2</source><translation>%1 osy %2</translation></message>
<message><source>Cam %1 : %2 on %3</source><translation>Vačka %1 : %2 na %3</translation></message>
<message><source>Clutch slipping</source><translation>Spojka prokluzuje</translation></message>
<message><source>Clutch slipping, ratio about %1</source><translation>Spojka prokluzuje, poměr asi %1</translation></message>
<message><source>Each advances the axis by %1.</source><translation>Každý posune osu o %1.</translation></message>
<message><source>Gear %1 : %2 on %3</source><translation>Převod %1 : %2 na %3</translation></message>
<message><source>It moves %1 for %2.</source><translation>Ujede %1 na %2.</translation></message>
<message><source>No ratio: Out is 0</source><translation>Bez poměru: Out je 0</translation></message>
<message><source>Not coupled</source><translation>Bez vazby</translation></message>
<message><source>One pass takes %1.</source><translation>Jeden průchod odpovídá %1.</translation></message>
<message><source>Ratio %1</source><translation>Poměr %1</translation></message>
<message><source>The stroke is %1.</source><translation>Zdvih je %1.</translation></message>
<message><source>With no master to wait for, it runs at %1.</source><translation>Nečeká na žádný master, a tak běží rychlostí %1.</translation></message>
<message><source>With no master to wait for, one pass takes %1 s.</source><translation>Nečeká na žádný master, a tak jeden průchod trvá %1 s.</translation></message>
<message><source>time</source><translation>čas</translation></message>
</context>
<context><name>DelayHistogram</name>
<message><source>%1 ms</source><translation>%1 ms</translation></message>
<message><source>%1 µs</source><translation>%1 µs</translation></message>
<message><source>Histogram of the wake-up delay</source><translation>Histogram zpoždění probuzení</translation></message>
<message><source>No cycle has been timed yet.</source><translation>Zatím nebyl změřen žádný cyklus.</translation></message>
<message><source>Of %1 cycles, half woke up %2 late, and 99.9 % %3.</source><translation>Počet cyklů: %1. Polovina se probudila se zpožděním %2 a 99.9 % se zpožděním %3.</translation></message>
<message><source>less than %1</source><translation>méně než %1</translation></message>
<message><source>up to more than %1</source><translation>až přes %1</translation></message>
</context>
<context><name>Departure</name>
<message><source>Disconnect anyway</source><translation>Přesto odpojit</translation></message>
<message><source>Not everything could be put back</source><translation>Ne vše se podařilo vrátit</translation></message>
<message><source>Save the project</source><translation>Uložit projekt</translation></message>
<message><source>There is unsaved work</source><translation>Máte neuloženou práci</translation></message>
</context>
<context><name>DescriptionBar</name>
<message><source>%1 (%2, revision %3)</source><translation>%1 (%2, revize %3)</translation></message>
<message><source>%1 devices</source><translation>%1 zařízení</translation></message>
<message><source>%1 objects, %2 entries</source><translation>objektů: %1, položek: %2</translation></message>
<message><source>%1 warnings…</source><translation>%1 varování…</translation></message>
<message><source>1 warning…</source><translation>1 varování…</translation></message>
<message><source>Device</source><translation>Zařízení</translation></message>
<message><source>Reading the file…</source><translation>Čtení souboru…</translation></message>
<message><source>product %1</source><translation>produkt %1</translation></message>
<message><source>vendor %1</source><translation>výrobce %1</translation></message>
</context>
<context><name>DesignEntry</name>
<message><source>Change "%1"</source><translation>Změnit „%1“</translation></message>
</context>
<context><name>DifferencesPage</name>
<message><source>Backup</source><translation>Záloha</translation></message>
<message><source>Data of</source><translation>Druh dat</translation></message>
<message><source>Difference</source><translation>Rozdíl</translation></message>
<message><source>Differences</source><translation>Rozdíly</translation></message>
<message><source>It stays as it is.</source><translation>Zůstane beze změny.</translation></message>
<message><source>Machine data moves to the spare, and so does motor data if the motor stays. The spare keeps its calibration. What can start motion is held back until the axis is checked.</source><translation>Data stroje se přenesou do náhradního pohonu, a pokud motor zůstává, také data motoru. Náhradní pohon si ponechá svou kalibraci. Co může spustit pohyb, je zadrženo až do kontroly osy.</translation></message>
<message><source>Plan</source><translation>Plán</translation></message>
<message><source>Say whether the motor is the same.</source><translation>Uveďte, zda je motor tentýž.</translation></message>
<message><source>Setting</source><translation>Nastavení</translation></message>
<message><source>Spare</source><translation>Náhradní pohon</translation></message>
<message><source>The &amp;motor was changed too, and needs a new alignment</source><translation>Vyměněn byl i &amp;motor a potřebuje nové sfázování</translation></message>
<message><source>The motor is the &amp;same</source><translation>Motor je &amp;tentýž</translation></message>
<message><source>To write: %1. Already right: %2. Held back: %3. Kept: %4. Cannot be written: %5. Not in the backup: %6.</source><translation>K zápisu: %1. Již správně: %2. Zadrženo: %3. Ponecháno: %4. Nelze zapsat: %5. Není v záloze: %6.</translation></message>
<message><source>calibration</source><translation>kalibrace</translation></message>
<message><source>machine</source><translation>stroj</translation></message>
<message><source>motor</source><translation>motor</translation></message>
<message><source>same</source><translation>stejné</translation></message>
</context>
<context><name>DriveActions</name>
<message><source>%1 restarts with the settings in its EEPROM, so other changes and the reference position are lost. A snapshot of RAM is kept first.</source><translation>Pohon %1 se restartuje s nastaveními ze své EEPROM, takže ostatní změny a referenční poloha se ztratí. Nejprve se uchová snímek RAM.</translation></message>
<message><source>&amp;Back up the drive…</source><translation>Zá&amp;lohovat pohon…</translation></message>
<message><source>&amp;Clear fault</source><translation>S&amp;mazat poruchu</translation></message>
<message><source>&amp;Clear fault of axis %1</source><translation>S&amp;mazat poruchu osy %1</translation></message>
<message><source>&amp;Disable</source><translation>&amp;Vypnout</translation></message>
<message><source>&amp;Disable axis %1</source><translation>&amp;Vypnout osu %1</translation></message>
<message><source>&amp;Enable</source><translation>&amp;Zapnout</translation></message>
<message><source>&amp;Enable axis %1</source><translation>&amp;Zapnout osu %1</translation></message>
<message><source>&amp;Load parameters from a file…</source><translation>&amp;Načíst parametry ze souboru…</translation></message>
<message><source>&amp;Name and unit…</source><translation>Název a jednot&amp;ka…</translation></message>
<message><source>&amp;Parameter sets in the project…</source><translation>Sad&amp;y parametrů v projektu…</translation></message>
<message><source>&amp;Reset the drive…</source><translation>Resetov&amp;at pohon…</translation></message>
<message><source>&amp;Take control</source><translation>&amp;Převzít řízení</translation></message>
<message><source>&amp;Undo</source><translation>Zpě&amp;t</translation></message>
<message><source>&amp;Undo %1</source><translation>Zpě&amp;t: %1</translation></message>
<message><source>A description holds no drive's settings.</source><translation>Popis neobsahuje nastavení žádného pohonu.</translation></message>
<message><source>An axis of the motion core has no settings and no EEPROM. TGM.INI configures it.</source><translation>Osa pohybového jádra nemá nastavení ani EEPROM. Konfiguruje ji TGM.INI.</translation></message>
<message><source>Clear axis %1</source><translation>Smazat por. %1</translation></message>
<message><source>Co&amp;mpare settings…</source><translation>Po&amp;rovnat nastavení…</translation></message>
<message><source>Connect to its drive, %1, first.</source><translation>Nejprve se připojte k příslušnému pohonu %1.</translation></message>
<message><source>Ctrl+B</source><translation>Ctrl+B</translation></message>
<message><source>Ctrl+D</source><translation>Ctrl+D</translation></message>
<message><source>Ctrl+L</source><translation>Ctrl+L</translation></message>
<message><source>Ctrl+P</source><translation>Ctrl+P</translation></message>
<message><source>Ctrl+Shift+C</source><translation>Ctrl+Shift+C</translation></message>
<message><source>Ctrl+Shift+E</source><translation>Ctrl+Shift+E</translation></message>
<message><source>Ctrl+T</source><translation>Ctrl+T</translation></message>
<message><source>No drive is open.</source><translation>Není otevřen žádný pohon.</translation></message>
<message><source>Offline work has no drive.</source><translation>Při práci offline není žádný pohon.</translation></message>
<message><source>RAM now holds the settings from EEPROM.</source><translation>RAM nyní obsahuje nastavení z EEPROM.</translation></message>
<message><source>Re&amp;ad from EEPROM…</source><translation>Načíst z &amp;EEPROM…</translation></message>
<message><source>Read from EEPROM</source><translation>Načíst z EEPROM</translation></message>
<message><source>Read the settings from EEPROM?</source><translation>Načíst nastavení z EEPROM?</translation></message>
<message><source>Release St&amp;op</source><translation>Uvolnit St&amp;op</translation></message>
<message><source>Release St&amp;op of axis %1</source><translation>Uvolnit St&amp;op osy %1</translation></message>
<message><source>Release Stop first.</source><translation>Nejprve uvolněte Stop.</translation></message>
<message><source>Replace a drive…</source><translation>Výměna pohonu…</translation></message>
<message><source>Reset</source><translation>Resetovat</translation></message>
<message><source>Reset the drive?</source><translation>Resetovat pohon?</translation></message>
<message><source>Sa&amp;ve to EEPROM</source><translation>Ulož&amp;it do EEPROM</translation></message>
<message><source>Save parameters to a &amp;file…</source><translation>&amp;Uložit parametry do souboru…</translation></message>
<message><source>Saved to EEPROM.</source><translation>Uloženo do EEPROM.</translation></message>
<message><source>Take control first.</source><translation>Nejprve převezměte řízení.</translation></message>
<message><source>The drive has restarted.</source><translation>Pohon se restartoval.</translation></message>
<message><source>The power stage is on.</source><translation>Výkonový stupeň je zapnutý.</translation></message>
<message><source>The stored settings of %1 replace those in RAM, so changes that were not saved to EEPROM are lost. A snapshot of RAM is kept first.</source><translation>Uložená nastavení pohonu %1 nahradí nastavení v RAM, takže změny neuložené do EEPROM se ztratí. Nejprve se uchová snímek RAM.</translation></message>
<message><source>There is no contact with the drive.</source><translation>S pohonem není spojení.</translation></message>
<message><source>There is nothing to undo.</source><translation>Není co vrátit.</translation></message>
<message><source>This device has no axis.</source><translation>Toto zařízení nemá osu.</translation></message>
<message><source>Undone. %1</source><translation>Vráceno. %1</translation></message>
<message><source>the one last loaded</source><translation>naposledy načtený</translation></message>
<message><source>the one last saved</source><translation>naposledy uložený</translation></message>
</context>
<context><name>DrivePicker</name>
<message><source>%1, firmware %2, over %3</source><translation>%1, firmware %2, přes %3</translation></message>
<message><source>&amp;Connect</source><translation>&amp;Připojit</translation></message>
<message><source>&amp;Drive</source><translation>Po&amp;hon</translation></message>
<message><source>Discard</source><translation>Zahodit</translation></message>
<message><source>Discard the record?</source><translation>Zahodit záznam?</translation></message>
<message><source>Give its address, and connect.</source><translation>Zadejte jeho adresu a připojte se.</translation></message>
<message><source>Its drive can then be enabled as it is, with whatever part of the restore it holds. Do this only for a drive that is gone, or that you have set up by other means.</source><translation>Jeho pohon pak půjde zapnout tak, jak je, s jakoukoli částí obnovení, kterou obsahuje. Udělejte to jen u pohonu, který už nemáte nebo který jste nastavili jinak.</translation></message>
<message><source>No contact. %1</source><translation>Bez spojení. %1</translation></message>
<message><source>One that is not in the project</source><translation>Pohon, který není v projektu</translation></message>
<message><source>Or an &amp;address</source><translation>Nebo &amp;adresa</translation></message>
<message><source>The spare's &amp;address</source><translation>&amp;Adresa náhradního pohonu</translation></message>
</context>
<context><name>DryRunPanel</name>
<message><source>%1 % · %2 %3/s</source><translation>%1 % · %2 %3/s</translation></message>
<message><source>A dry run is under way.</source><translation>Probíhá běh nanečisto.</translation></message>
<message><source>A motor turn is</source><translation>Otáčka motoru je</translation></message>
<message><source>As a share of the line speed. Below zero the master runs backwards.</source><translation>Jako podíl rychlosti linky. Pod nulou běží master pozpátku.</translation></message>
<message><source>Connect a CAMMING4 device of the motion core first</source><translation>Nejprve připojte zařízení CAMMING4 pohybového jádra</translation></message>
<message><source>Each lap takes it %1 further, until you end the run.</source><translation>Každý oběh ji posune o %1 dál, dokud běh neukončíte.</translation></message>
<message><source>End</source><translation>Ukončit</translation></message>
<message><source>Following error: %1 at most, in row %2; %3 RMS.</source><translation>Polohová odchylka: nejvýše %1, v řádku %2; %3 RMS.</translation></message>
<message><source>From where it stands, the axis moves between %1 and %2, which is %3 to %4 turns of the motor.</source><translation>Od místa, kde stojí, se osa pohybuje mezi %1 a %2, což je %3 až %4 ot. motoru.</translation></message>
<message><source>Load</source><translation>Nahrát</translation></message>
<message><source>Load into…</source><translation>Nahrát do…</translation></message>
<message><source>Load the cam into %1</source><translation>Nahrát vačku do %1</translation></message>
<message><source>Master</source><translation>Master</translation></message>
<message><source>Master speed</source><translation>Rychlost masteru</translation></message>
<message><source>No dry run is under way.</source><translation>Běh nanečisto neprobíhá.</translation></message>
<message><source>Ramps the master down with the slave in step.</source><translation>Zastaví master po rampě, slave zůstává synchronní.</translation></message>
<message><source>Row %1, lap %2.</source><translation>Řádek %1, oběh %2.</translation></message>
<message><source>Run the cam on %1</source><translation>Spustit vačku na %1</translation></message>
<message><source>Simulated analogue axis</source><translation>Simulovaná analogová osa</translation></message>
<message><source>Slave</source><translation>Slave</translation></message>
<message><source>Start</source><translation>Spustit</translation></message>
<message><source>Starts the cam where the slave stands, and ramps the master up.</source><translation>Spustí vačku tam, kde slave stojí, a rozjede master po rampě.</translation></message>
<message><source>Stop is latched. Release it first.</source><translation>Stop drží. Nejprve jej uvolněte.</translation></message>
<message><source>Swap</source><translation>Vyměnit</translation></message>
<message><source>Swap table</source><translation>Vyměnit tabulku</translation></message>
<message><source>Swap the table on %1</source><translation>Vyměnit tabulku na %1</translation></message>
<message><source>That was another table.</source><translation>To byla jiná tabulka.</translation></message>
<message><source>The cam goes on beyond what was checked, and may take the axis further.</source><translation>Vačka pokračuje i za ověřenou část a může osu odvézt dál.</translation></message>
<message><source>The master is ramping down.</source><translation>Master zpomaluje po rampě.</translation></message>
<message><source>The master is simulated. No output is switched.</source><translation>Master je simulovaný. Žádný výstup se nespíná.</translation></message>
<message><source>The master runs at %1 % of the line speed.</source><translation>Master běží na %1 % rychlosti linky.</translation></message>
<message><source>The new table takes over at the end of the lap, with a stroke of %1.</source><translation>Nová tabulka se uplatní na konci oběhu, se zdvihem %1.</translation></message>
<message><source>The new table waits for the end of the lap.</source><translation>Nová tabulka čeká na konec oběhu.</translation></message>
<message><source>The table is empty.</source><translation>Tabulka je prázdná.</translation></message>
<message><source>The table on show is not the one that runs.</source><translation>Zobrazená tabulka není ta, která běží.</translation></message>
<message><source>The table on show takes over at the end of the lap.</source><translation>Zobrazená tabulka se uplatní na konci oběhu.</translation></message>
<message><source>This replaces the device's table, decpt, measure, pulse, measurem and pulsem. Its positions and speeds are then read in the new scale. Nothing moves.</source><translation>Tím se v zařízení nahradí tabulka, decpt, measure, pulse, measurem a pulsem. Jeho polohy a rychlosti se pak čtou v novém měřítku. Nic se nepohne.</translation></message>
<message><source>This table is running already.</source><translation>Tato tabulka už běží.</translation></message>
<message><source>While the knife works: %1 at most.</source><translation>Při práci nože: nejvýše %1.</translation></message>
<message><source>Writes the table and the scales into a CAMMING4 device, and starts nothing.</source><translation>Zapíše tabulku a měřítka do zařízení CAMMING4 a nic nespustí.</translation></message>
</context>
<context><name>EmergencyPage</name>
<message><source>Clear the list</source><translation>Vymazat seznam</translation></message>
<message><source>Emergency messages</source><translation>Zprávy emergency</translation></message>
<message><source>Error</source><translation>Chyba</translation></message>
<message><source>Error register</source><translation>Registr chyb</translation></message>
<message><source>It clears no fault of the drive.</source><translation>Nesmaže žádnou poruchu pohonu.</translation></message>
<message><source>Maker's data</source><translation>Data výrobce</translation></message>
<message><source>The list is empty.</source><translation>Seznam je prázdný.</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>What the node has reported since it was connected.</source><translation>Co uzel ohlásil od svého připojení.</translation></message>
</context>
<context><name>EsiCard</name>
<message><source>Add an ESI file</source><translation>Přidat soubor ESI</translation></message>
<message><source>Add…</source><translation>Přidat…</translation></message>
<message><source>ESI files</source><translation>Soubory ESI</translation></message>
<message><source>ESI files (*.xml *.XML);;All files (*)</source><translation>Soubory ESI (*.xml *.XML);;Všechny soubory (*)</translation></message>
<message><source>Optional. They give a slave its PDOs and start-up commands, from the next time that you become master.</source><translation>Nepovinné. Určují PDO a spouštěcí příkazy slavu, od příštího převzetí role mastera.</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Select a file.</source><translation>Vyberte soubor.</translation></message>
<message><source>The ESI file was not added</source><translation>Soubor ESI nebyl přidán</translation></message>
<message><source>The file itself stays.</source><translation>Samotný soubor zůstane.</translation></message>
</context>
<context><name>EthercatRows</name>
<message><source>Adapter</source><translation>Adaptér</translation></message>
<message><source>Choose an adapter, or type its name.</source><translation>Vyberte adaptér, nebo zadejte jeho název.</translation></message>
<message><source>Connecting takes an idle slave to PRE-OP.</source><translation>Připojení uvede nečinný slave do PRE-OP.</translation></message>
<message><source>ESI</source><translation>ESI</translation></message>
<message><source>Position (from 0)</source><translation>Pozice (od 0)</translation></message>
<message><source>Simulated bus</source><translation>Simulovaná sběrnice</translation></message>
<message><source>Slave descriptions (*.xml)</source><translation>Popisy slavů (*.xml)</translation></message>
<message><source>Type the slave's position.</source><translation>Zadejte pozici slavu.</translation></message>
<message><source>optional: the maker's XML file</source><translation>nepovinné: soubor XML od výrobce</translation></message>
<message><source>such as eth0</source><translation>např. eth0</translation></message>
</context>
<context><name>FaultList</name>
<message><source>No fault.</source><translation>Bez poruchy.</translation></message>
<message><source>Not known without contact with a drive.</source><translation>Bez spojení s pohonem není známo.</translation></message>
<message><source>Remedy: %1</source><translation>Náprava: %1</translation></message>
<message><source>Remove the cause, then clear the fault.</source><translation>Odstraňte příčinu a pak smažte poruchu.</translation></message>
</context>
<context><name>Field</name>
<message><source>Address: %1 (%2)</source><translation>Adresa: %1 (%2)</translation></message>
<message><source>Changed in RAM only: save to EEPROM to keep it.</source><translation>Změněno jen v RAM: pro zachování uložte do EEPROM.</translation></message>
<message><source>In EEPROM: %1</source><translation>V EEPROM: %1</translation></message>
<message><source>Range: %1</source><translation>Rozsah: %1</translation></message>
<message><source>Stale: this is the last value that could be read.</source><translation>Neaktuální: toto je poslední hodnota, kterou šlo přečíst.</translation></message>
<message><source>Temporary: Stop or a test has replaced your value, %1.</source><translation>Dočasné: Stop nebo test nahradil vaši hodnotu %1.</translation></message>
</context>
<context><name>FigureStrip</name>
<message><source>As far as it runs</source><translation>Jen proběhlá část</translation></message>
<message><source>Highest line speed</source><translation>Max. rychlost linky</translation></message>
<message><source>Lap</source><translation>Oběh</translation></message>
<message><source>Master travel</source><translation>Dráha masteru</translation></message>
<message><source>Travel a lap</source><translation>Dráha za oběh</translation></message>
<message><source>needs limits</source><translation>chybí meze</translation></message>
<message><source>steps of speed</source><translation>skoky rychlosti</translation></message>
</context>
<context><name>FileDialogText</name>
<message><source>%1 already exists.</source><translation>%1 již existuje.</translation></message>
<message><source>Replace</source><translation>Nahradit</translation></message>
<message><source>Replace the file?</source><translation>Nahradit soubor?</translation></message>
</context>
<context><name>FindingsList</name>
<message><source>Findings</source><translation>Nálezy</translation></message>
<message><source>No errors, warnings or advice.</source><translation>Žádné chyby, varování ani rady.</translation></message>
<message><source>Up and Down choose a finding, and Enter applies its fix.</source><translation>Šipkami nahoru a dolů vyberete nález, Enter použije jeho opravu.</translation></message>
</context>
<context><name>FormDialog</name>
<message><source>Cancel</source><translation>Zrušit</translation></message>
</context>
<context><name>GainsEditor</name>
<message><source>A gain cannot be below zero.</source><translation>Zesílení nemůže být menší než nula.</translation></message>
<message><source>Lower it by a tenth</source><translation>Snížit o desetinu</translation></message>
<message><source>Raise it by a tenth</source><translation>Zvýšit o desetinu</translation></message>
</context>
<context><name>GcodePage</name>
<message><source>%1 %</source><translation>%1 %</translation></message>
<message><source>%1 mm/min</source><translation>%1 mm/min</translation></message>
<message><source>A recipe has started a program of its own. %1</source><translation>Receptura spustila vlastní program. %1</translation></message>
<message><source>Answers the M function as a PLC would, and the path goes on.</source><translation>Potvrdí M-funkci jako PLC a pohyb po dráze pokračuje.</translation></message>
<message><source>Brakes along the path, and can be resumed.</source><translation>Zabrzdí po dráze; poté lze pokračovat.</translation></message>
<message><source>Brakes along the path, and drops the rest of the program.</source><translation>Zabrzdí po dráze a zbytek programu zahodí.</translation></message>
<message><source>Braking on the path.</source><translation>Brzdí po dráze.</translation></message>
<message><source>Enable %1</source><translation>Zapnout %1</translation></message>
<message><source>End program</source><translation>Ukončit</translation></message>
<message><source>Example</source><translation>Příklad</translation></message>
<message><source>Feed override</source><translation>Korekce posuvu</translation></message>
<message><source>G-code (*.nc *.ngc *.gcode *.cnc *.tap *.iso *.txt);;All files (*)</source><translation>G-kód (*.nc *.ngc *.gcode *.cnc *.tap *.iso *.txt);;Všechny soubory (*)</translation></message>
<message><source>G-code (*.nc);;All files (*)</source><translation>G-kód (*.nc);;Všechny soubory (*)</translation></message>
<message><source>G-code program</source><translation>Program v G-kódu</translation></message>
<message><source>Goes on along the path.</source><translation>Pokračuje po dráze.</translation></message>
<message><source>Interpolator</source><translation>Interpolátor</translation></message>
<message><source>Interpolator %1</source><translation>Interpolátor %1</translation></message>
<message><source>It has not stopped.</source><translation>Není zastaven.</translation></message>
<message><source>It has stopped already.</source><translation>Již je zastaven.</translation></message>
<message><source>Line %1 waits for M%2.</source><translation>Řádek %1 čeká na M%2.</translation></message>
<message><source>M%1 is done</source><translation>M%1 hotovo</translation></message>
<message><source>No program is running.</source><translation>Neběží žádný program.</translation></message>
<message><source>One block a line, such as G1 X10 Y5 F600. Or open a file or the example.</source><translation>Jeden blok na řádek, např. G1 X10 Y5 F600. Nebo otevřete soubor či příklad.</translation></message>
<message><source>Open a G-code program</source><translation>Otevřít program v G-kódu</translation></message>
<message><source>Open…</source><translation>Otevřít…</translation></message>
<message><source>Ready. The program is saved with the project.</source><translation>Připraveno. Program se ukládá s projektem.</translation></message>
<message><source>Replace the program?</source><translation>Nahradit program?</translation></message>
<message><source>Resume</source><translation>Pokračovat</translation></message>
<message><source>Running, at line %1.</source><translation>Běží, na řádku %1.</translation></message>
<message><source>Running.</source><translation>Běží.</translation></message>
<message><source>Runs the program from its first line, and from where the axes stand.</source><translation>Spustí program od prvního řádku a z místa, kde osy stojí.</translation></message>
<message><source>Save the G-code program</source><translation>Uložit program v G-kódu</translation></message>
<message><source>Save…</source><translation>Uložit…</translation></message>
<message><source>Start</source><translation>Spustit</translation></message>
<message><source>Stop on path</source><translation>Pozastavit</translation></message>
<message><source>Stopped on the path, at line %1.</source><translation>Zastaveno na dráze, na řádku %1.</translation></message>
<message><source>Take control of %1</source><translation>Převzít řízení %1</translation></message>
<message><source>The editor takes up to %1 MiB. Run a larger program from a recipe, with its gcode statement.</source><translation>Editor pojme nejvýše %1 MiB. Větší program spusťte z receptury příkazem gcode.</translation></message>
<message><source>The feed override is 0, so the path rests.</source><translation>Korekce posuvu je 0, proto pohyb po dráze stojí.</translation></message>
<message><source>The present text is in no G-code file, and will be lost.</source><translation>Současný text není v žádném souboru G-kódu a bude ztracen.</translation></message>
<message><source>The program has come to its end.</source><translation>Program doběhl do konce.</translation></message>
<message><source>The program has errors.</source><translation>Program obsahuje chyby.</translation></message>
<message><source>The program is empty.</source><translation>Program je prázdný.</translation></message>
<message><source>The program is running.</source><translation>Program běží.</translation></message>
<message><source>The program was ended.</source><translation>Program byl ukončen.</translation></message>
<message><source>The program was not opened</source><translation>Program nebyl otevřen</translation></message>
<message><source>The program was not saved</source><translation>Program nebyl uložen</translation></message>
<message><source>These axes have no servo, and are only computed: %1.</source><translation>Tyto osy nemají servo a jen se počítají: %1.</translation></message>
<message><source>View</source><translation>Pohled</translation></message>
<message><source>View XY</source><translation>Pohled XY</translation></message>
<message><source>View XZ</source><translation>Pohled XZ</translation></message>
<message><source>View YZ</source><translation>Pohled YZ</translation></message>
<message><source>part</source><translation>dilec</translation></message>
</context>
<context><name>GearEditor</name>
<message><source>A cam for TG Motion's GEAR. Its segments are not CAMMING4 sectors.</source><translation>Vačka pro GEAR v TG Motion. Její segmenty nejsou sektory CAMMING4.</translation></message>
<message><source>A segment below this one.</source><translation>Segment pod tento.</translation></message>
<message><source>Add</source><translation>Přidat</translation></message>
<message><source>Add a segment</source><translation>Přidat segment</translation></message>
<message><source>Down</source><translation>Dolů</translation></message>
<message><source>Move a segment</source><translation>Přesunout segment</translation></message>
<message><source>Moves this segment down.</source><translation>Posune tento segment dolů.</translation></message>
<message><source>Moves this segment up.</source><translation>Posune tento segment nahoru.</translation></message>
<message><source>Point table…</source><translation>Tabulka bodů…</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Remove a segment</source><translation>Odebrat segment</translation></message>
<message><source>Save it, or load it into an axis's GEAR.</source><translation>Uložte ji, nebo ji nahrajte do GEAR některé osy.</translation></message>
<message><source>Segments</source><translation>Segmenty</translation></message>
<message><source>This segment.</source><translation>Tento segment.</translation></message>
<message><source>Up</source><translation>Nahoru</translation></message>
</context>
<context><name>GearLoadPanel</name>
<message><source>A lap is %1 of %2.</source><translation>Oběh odpovídá %1 osy %2.</translation></message>
<message><source>Add an axis of the motion core first, in the Motion workspace.</source><translation>Nejprve v prostoru Pohyb přidejte osu pohybového jádra.</translation></message>
<message><source>Address</source><translation>Adresa</translation></message>
<message><source>Choose another axis, or time, as the master.</source><translation>Jako master vyberte jinou osu nebo čas.</translation></message>
<message><source>Choose the slave.</source><translation>Vyberte slave.</translation></message>
<message><source>Clutch time</source><translation>Doba spojky</translation></message>
<message><source>Couple</source><translation>Navázat</translation></message>
<message><source>GEAR.CamLine: where the table begins in TGM_Cam_Profile.</source><translation>GEAR.CamLine: kde tabulka začíná v TGM_Cam_Profile.</translation></message>
<message><source>In a lap, %1 goes between %2 and %3 from where it stands.</source><translation>Během oběhu se %1 pohybuje mezi %2 a %3 od místa, kde stojí.</translation></message>
<message><source>It is coupled, and stays so when this dialog closes.</source><translation>Je ve vazbě a zůstane v ní i po zavření tohoto dialogu.</translation></message>
<message><source>It is not coupled.</source><translation>Není ve vazbě.</translation></message>
<message><source>Load</source><translation>Nahrát</translation></message>
<message><source>Load into GEAR</source><translation>Nahrát do GEAR</translation></message>
<message><source>Loaded, and read back.</source><translation>Nahráno a zpětně přečteno.</translation></message>
<message><source>Loads the table and closes the clutch. The lap begins where the axis stands.</source><translation>Nahraje tabulku a sepne spojku. Oběh začíná tam, kde osa stojí.</translation></message>
<message><source>Master</source><translation>Master</translation></message>
<message><source>One moment.</source><translation>Okamžik.</translation></message>
<message><source>Opens the clutch. The master goes on.</source><translation>Rozepne spojku. Master jede dál.</translation></message>
<message><source>Share of the line speed</source><translation>Podíl rychlosti linky</translation></message>
<message><source>Slave</source><translation>Slave</translation></message>
<message><source>The cam was checked at 100 % of the line speed, and no more.</source><translation>Vačka byla ověřena při 100 % rychlosti linky, ne výše.</translation></message>
<message><source>There is no table.</source><translation>Tabulka neexistuje.</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>Uncouple</source><translation>Zrušit vazbu</translation></message>
<message><source>Writes the table and reads it back. Nothing moves.</source><translation>Zapíše tabulku a zpětně ji přečte. Nic se nepohne.</translation></message>
<message><source>bytes</source><translation>bajtů</translation></message>
<message><source>choose</source><translation>vyberte</translation></message>
<message><source>s</source><translation>s</translation></message>
</context>
<context><name>GroupTree</name>
<message><source>All</source><translation>Vše</translation></message>
<message><source>Favourites</source><translation>Oblíbené</translation></message>
<message><source>Groups</source><translation>Skupiny</translation></message>
<message><source>Other</source><translation>Ostatní</translation></message>
</context>
<context><name>HomingDrawing</name>
<message><source>Home</source><translation>Reference</translation></message>
<message><source>Home switch</source><translation>Ref. spínač</translation></message>
<message><source>Index</source><translation>Index</translation></message>
<message><source>Limit switch</source><translation>Koncový spínač</translation></message>
<message><source>Start</source><translation>Start</translation></message>
<message><source>Start and home</source><translation>Start a reference</translation></message>
<message><source>positive →</source><translation>kladný →</translation></message>
<message><source>← negative</source><translation>← záporný</translation></message>
</context>
<context><name>HomingPage</name>
<message><source>A test is running.</source><translation>Probíhá test.</translation></message>
<message><source>A test puts the drive's own method and speeds back. This makes these its own.</source><translation>Test vrací pohonu jeho vlastní metodu a rychlosti. Tímto se jeho vlastními stanou tyto.</translation></message>
<message><source>Acceleration</source><translation>Zrychlení</translation></message>
<message><source>Creep speed</source><translation>Dojížděcí rychlost</translation></message>
<message><source>Give up after</source><translation>Vzdát po</translation></message>
<message><source>Home</source><translation>Referovat</translation></message>
<message><source>Home attained.</source><translation>Reference dosažena.</translation></message>
<message><source>Home is found. Coming to rest…</source><translation>Reference nalezena. Zastavování…</translation></message>
<message><source>Home offset</source><translation>Posun reference</translation></message>
<message><source>Homing method</source><translation>Metoda referování</translation></message>
<message><source>Keep as the drive's settings</source><translation>Ponechat jako nastavení pohonu</translation></message>
<message><source>Method</source><translation>Metoda</translation></message>
<message><source>Search speed</source><translation>Rychlost hledání</translation></message>
<message><source>Searching…</source><translation>Hledání…</translation></message>
<message><source>Speeds and offset</source><translation>Rychlosti a posun</translation></message>
<message><source>Test</source><translation>Test</translation></message>
<message><source>The drive shows a homing error.</source><translation>Pohon hlásí chybu referování.</translation></message>
<message><source>The homing settings are in the drive's RAM.</source><translation>Nastavení referování jsou v RAM pohonu.</translation></message>
</context>
<context><name>InstrumentDock</name>
<message><source>Close</source><translation>Zavřít</translation></message>
<message><source>Enlarge or shrink (Shift+F6)</source><translation>Zvětšit nebo zmenšit (Shift+F6)</translation></message>
<message><source>Float or dock</source><translation>Uvolnit nebo ukotvit</translation></message>
<message><source>Journal</source><translation>Deník</translation></message>
<message><source>Oscilloscope</source><translation>Osciloskop</translation></message>
<message><source>Shift+F6</source><translation>Shift+F6</translation></message>
<message><source>Traffic log</source><translation>Záznam komunikace</translation></message>
</context>
<context><name>JogPanel</name>
<message><source>Arm…</source><translation>Odjistit…</translation></message>
<message><source>Each torque hold needs your confirmation first.</source><translation>Každé podržení v momentovém režimu musíte nejprve potvrdit.</translation></message>
<message><source>Go</source><translation>Jet</translation></message>
<message><source>Hold +</source><translation>Držet +</translation></message>
<message><source>Hold −</source><translation>Držet −</translation></message>
<message><source>Jog</source><translation>Ruční posuv</translation></message>
<message><source>Runs while the mouse button or Space is held.</source><translation>Jede, dokud držíte tlačítko myši nebo mezerník.</translation></message>
<message><source>Yes, allow one hold</source><translation>Ano, povolit jedno podržení</translation></message>
<message><source>Yes, move</source><translation>Ano, jet</translation></message>
</context>
<context><name>JournalModel</name>
<message><source>After</source><translation>Po</translation></message>
<message><source>Before</source><translation>Před</translation></message>
<message><source>Device</source><translation>Zařízení</translation></message>
<message><source>Parameter</source><translation>Parametr</translation></message>
<message><source>Result</source><translation>Výsledek</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>written</source><translation>zapsáno</translation></message>
</context>
<context><name>JournalView</name>
<message><source>Every write to a drive, newest first.</source><translation>Všechny zápisy do pohonů, od nejnovějšího.</translation></message>
<message><source>Every write to a drive, newest first. Earlier days are in %1</source><translation>Všechny zápisy do pohonů, od nejnovějšího. Dřívější dny jsou v %1</translation></message>
<message><source>The journal is not being saved. %1</source><translation>Deník se neukládá. %1</translation></message>
</context>
<context><name>LimitsDialog</name>
<message><source>A breach ramps down this axis and those coupled to it. An automatic stop ramp is the acceleration limit, or else %1 %2. The limits are kept in TGM.INI.</source><translation>Překročení zastaví po rampě tuto osu i osy, které jsou s ní ve vazbě. Automatická rampa zastavení je mez zrychlení, jinak %1 %2. Meze se ukládají do TGM.INI.</translation></message>
<message><source>Acceleration</source><translation>Zrychlení</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Apply and enable</source><translation>Použít a zapnout</translation></message>
<message><source>Following error</source><translation>Polohová odchylka</translation></message>
<message><source>Limits of %1</source><translation>Meze osy %1</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Stop ramp</source><translation>Rampa zastavení</translation></message>
<message><source>The defaults of an axis on a drive are %1 rpm and %2 rev/s² at the motor.</source><translation>Výchozí hodnoty osy na pohonu jsou %1 rpm a %2 ot/s² na motoru.</translation></message>
<message><source>The travel must end above where it begins.</source><translation>Konec dráhy musí být větší než její začátek.</translation></message>
<message><source>This axis is on a real drive. Before it is first enabled, say what its machine can take.</source><translation>Tato osa je na skutečném pohonu. Před prvním zapnutím zadejte, co její stroj snese.</translation></message>
<message><source>Travel from</source><translation>Dráha od</translation></message>
<message><source>Travel to</source><translation>Dráha do</translation></message>
<message><source>automatic</source><translation>automaticky</translation></message>
<message><source>default: %1</source><translation>výchozí: %1</translation></message>
<message><source>none</source><translation>žádná</translation></message>
</context>
<context><name>LimitsForm</name>
<message><source>%1 The earlier value still holds.</source><translation>%1 Nadále platí dřívější hodnota.</translation></message>
<message><source>Can the load fall?</source><translation>Může břemeno spadnout?</translation></message>
<message><source>Choose</source><translation>Vyberte</translation></message>
<message><source>Following error</source><translation>Polohová odchylka</translation></message>
<message><source>For the tests</source><translation>Pro testy</translation></message>
<message><source>No</source><translation>Ne</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Test current</source><translation>Zkušební proud</translation></message>
<message><source>The machine</source><translation>Stroj</translation></message>
<message><source>The torque constant is needed only to show the inertia and the friction.</source><translation>Momentová konstanta je potřeba jen k zobrazení momentu setrvačnosti a tření.</translation></message>
<message><source>Torque constant</source><translation>Momentová konstanta</translation></message>
<message><source>Travel is in turns of the motor, from where the first test begins. The test current is what a test adds: the regulator may use all that the drive allows.</source><translation>Dráha je v otáčkách motoru od místa, kde začíná první test. Testovací proud je to, co test přidává: regulátor může využít vše, co pohon dovolí.</translation></message>
<message><source>Travel, either way</source><translation>Dráha na každou stranu</translation></message>
<message><source>Yes</source><translation>Ano</translation></message>
<message><source>unknown</source><translation>neznámá</translation></message>
<message><source>usual</source><translation>obvyklý</translation></message>
</context>
<context><name>LimitsPanel</name>
<message><source>The figures cover only part of the cam.</source><translation>Údaje pokrývají jen část vačky.</translation></message>
<message><source>Use it</source><translation>Použít</translation></message>
<message><source>Use the highest line speed</source><translation>Použít max. rychlost linky</translation></message>
<message><source>no limit</source><translation>bez meze</translation></message>
<message><source>sector %1</source><translation>sektor %1</translation></message>
<message><source>segment %1</source><translation>segment %1</translation></message>
</context>
<context><name>LinkRows</name>
<message><source>All files (*)</source><translation>Všechny soubory (*)</translation></message>
<message><source>Browse…</source><translation>Procházet…</translation></message>
</context>
<context><name>LivePdoPage</name>
<message><source>%1 (stale)</source><translation>%1 (neaktuální)</translation></message>
<message><source>A node sends PDOs only while it is operational.</source><translation>Uzel vysílá PDO jen ve stavu operational.</translation></message>
<message><source>Nothing is mapped.</source><translation>Nic není namapováno.</translation></message>
<message><source>Object</source><translation>Objekt</translation></message>
<message><source>PDO</source><translation>PDO</translation></message>
<message><source>Reading the mapping…</source><translation>Čtení mapování…</translation></message>
<message><source>Sent</source><translation>Vysílání</translation></message>
<message><source>This node has no transmit PDOs.</source><translation>Tento uzel nemá vysílaná PDO.</translation></message>
<message><source>Those that are sent on SYNC wait for it.</source><translation>Ta, která se vysílají na SYNC, na něj čekají.</translation></message>
<message><source>Transmit PDOs</source><translation>Vysílaná PDO</translation></message>
<message><source>Value</source><translation>Hodnota</translation></message>
</context>
<context><name>LoopChartText</name>
<message><source>Closed loop</source><translation>Uzavřená smyčka</translation></message>
<message><source>Coherence</source><translation>Koherence</translation></message>
<message><source>Fitted model</source><translation>Proložený model</translation></message>
<message><source>Frequency</source><translation>Frekvence</translation></message>
<message><source>Low coherence</source><translation>Nízká koherence</translation></message>
<message><source>Measured</source><translation>Změřeno</translation></message>
<message><source>Nyquist</source><translation>Nyquist</translation></message>
<message><source>Open loop</source><translation>Otevřená smyčka</translation></message>
<message><source>Open loop, imaginary</source><translation>Otevřená smyčka, imaginární část</translation></message>
<message><source>Phase</source><translation>Fáze</translation></message>
<message><source>Plant</source><translation>Soustava</translation></message>
<message><source>Plant, over 1 rad/s per %1</source><translation>Soustava, vztaženo k 1 rad/s na %1</translation></message>
<message><source>Predicted</source><translation>Předpověď</translation></message>
<message><source>Real</source><translation>Reálná část</translation></message>
<message><source>Sensitivity</source><translation>Citlivost</translation></message>
<message><source>The physical scale of the gains was not known for this run, so only its plant can be shown.</source><translation>U tohoto měření nebylo známo fyzikální měřítko zesílení, proto lze zobrazit jen jeho soustavu.</translation></message>
<message><source>The position gain was zero.</source><translation>Polohové zesílení bylo nulové.</translation></message>
<message><source>This run gave no model, so only its plant can be shown.</source><translation>Toto měření nedalo model, proto lze zobrazit jen jeho soustavu.</translation></message>
</context>
<context><name>LoopPlots</name>
<message><source>Coherence</source><translation>Koherence</translation></message>
<message><source>Loop</source><translation>Smyčka</translation></message>
<message><source>Magnitude or Nyquist plot</source><translation>Amplitudová nebo Nyquistova charakteristika</translation></message>
<message><source>Phase</source><translation>Fáze</translation></message>
<message><source>Position loop</source><translation>Polohová smyčka</translation></message>
<message><source>Speed loop</source><translation>Rychlostní smyčka</translation></message>
</context>
<context><name>MainWindow</name>
<message><source>%1: the flight recorder has kept the seconds before "%2".</source><translation>%1: zapisovač poruch uchoval sekundy před událostí „%2“.</translation></message>
<message><source>%1[*] – ServoDesk</source><translation>%1[*] – ServoDesk</translation></message>
<message><source>&amp;About ServoDesk</source><translation>&amp;O aplikaci ServoDesk</translation></message>
<message><source>&amp;Bus</source><translation>&amp;Sběrnice</translation></message>
<message><source>&amp;Cams</source><translation>&amp;Vačky</translation></message>
<message><source>&amp;Dark theme</source><translation>&amp;Tmavý motiv</translation></message>
<message><source>&amp;Drive</source><translation>&amp;Pohon</translation></message>
<message><source>&amp;File</source><translation>&amp;Soubor</translation></message>
<message><source>&amp;First contact with a real drive</source><translation>&amp;První kontakt se skutečným pohonem</translation></message>
<message><source>&amp;Help</source><translation>&amp;Nápověda</translation></message>
<message><source>&amp;Help for this page</source><translation>&amp;Nápověda k této stránce</translation></message>
<message><source>&amp;Journal</source><translation>&amp;Deník</translation></message>
<message><source>&amp;Language</source><translation>&amp;Jazyk</translation></message>
<message><source>&amp;Motion</source><translation>Po&amp;hyb</translation></message>
<message><source>&amp;Oscilloscope</source><translation>&amp;Osciloskop</translation></message>
<message><source>&amp;Parameters</source><translation>&amp;Parametry</translation></message>
<message><source>&amp;Quit</source><translation>U&amp;končit</translation></message>
<message><source>&amp;Set-up</source><translation>&amp;Nastavení</translation></message>
<message><source>&amp;Stop all axes	Esc, F12</source><translation>&amp;Stop všech os	Esc, F12</translation></message>
<message><source>&amp;Traffic log</source><translation>&amp;Záznam komunikace</translation></message>
<message><source>&amp;View</source><translation>&amp;Zobrazení</translation></message>
<message><source>A workstation for commissioning and tuning servo drives. It is free software under the GNU GPL, version 3, and comes with no warranty.

It has been tested against simulated drives only. Keep the machine's hardware stop within reach.</source><translation>Pracovní stanice pro uvádění servopohonů do provozu a jejich ladění. Je to svobodný software pod licencí GNU GPL verze 3 a je poskytován bez záruky.

Byl testován pouze se simulovanými pohony. Mějte na dosah hardwarové zastavení stroje.</translation></message>
<message><source>An axis of the motion core is set up in the Motion workspace.</source><translation>Osa pohybového jádra se nastavuje v prostoru Pohyb.</translation></message>
<message><source>Ctrl+%1</source><translation>Ctrl+%1</translation></message>
<message><source>Ctrl+0</source><translation>Ctrl+0</translation></message>
<message><source>Ctrl+1</source><translation>Ctrl+1</translation></message>
<message><source>Ctrl+2</source><translation>Ctrl+2</translation></message>
<message><source>Ctrl+3</source><translation>Ctrl+3</translation></message>
<message><source>Ctrl+4</source><translation>Ctrl+4</translation></message>
<message><source>Ctrl+9</source><translation>Ctrl+9</translation></message>
<message><source>Ctrl+Q</source><translation>Ctrl+Q</translation></message>
<message><source>F1</source><translation>F1</translation></message>
<message><source>F6</source><translation>F6</translation></message>
<message><source>F7</source><translation>F7</translation></message>
<message><source>F8</source><translation>F8</translation></message>
<message><source>It cannot be opened</source><translation>Nelze otevřít</translation></message>
<message><source>Language</source><translation>Jazyk</translation></message>
<message><source>No axis is open.</source><translation>Není otevřena žádná osa.</translation></message>
<message><source>No earlier run has left unsaved work.</source><translation>Žádné dřívější spuštění nezanechalo neuloženou práci.</translation></message>
<message><source>Nothing to recover</source><translation>Není co obnovit</translation></message>
<message><source>Open &amp;recent</source><translation>Otevřít ne&amp;dávné</translation></message>
<message><source>Quit anyway</source><translation>Přesto ukončit</translation></message>
<message><source>Reco&amp;ver unsaved work…</source><translation>O&amp;bnovit neuloženou práci…</translation></message>
<message><source>Recover anyway</source><translation>Přesto obnovit</translation></message>
<message><source>ServoDesk %1</source><translation>ServoDesk %1</translation></message>
<message><source>ServoDesk[*]</source><translation>ServoDesk[*]</translation></message>
<message><source>Show them</source><translation>Zobrazit je</translation></message>
<message><source>Stop does not act on an axis that is only observed: %1.</source><translation>Stop nepůsobí na osu, která je pouze sledována: %1.</translation></message>
<message><source>Stops every axis under control</source><translation>Zastaví každou osu pod řízením</translation></message>
<message><source>System</source><translation>Podle systému</translation></message>
<message><source>T&amp;uning</source><translation>&amp;Ladění</translation></message>
<message><source>The &amp;oscilloscope</source><translation>O&amp;sciloskop</translation></message>
<message><source>The &amp;window and its keys</source><translation>Okno a jeho &amp;klávesy</translation></message>
<message><source>The Set-up pages are a TGA's. This device is set up under Parameters.</source><translation>Stránky Nastavení jsou pro TGA. Toto zařízení se nastavuje v prostoru Parametry.</translation></message>
<message><source>The edits of an address map were not recovered, because its drive could not be opened.</source><translation>Úpravy mapy adres nebyly obnoveny, protože se nepodařilo otevřít její pohon.</translation></message>
<message><source>The language changes at the next start of ServoDesk.</source><translation>Jazyk se změní při příštím spuštění aplikace ServoDesk.</translation></message>
<message><source>The oscilloscope has stopped. %1</source><translation>Osciloskop se zastavil. %1</translation></message>
<message><source>The project's channel sets are damaged, and were not loaded.</source><translation>Sady kanálů v projektu jsou poškozeny a nebyly načteny.</translation></message>
<message><source>The project's favourites and watch lists are damaged, and were not loaded.</source><translation>Oblíbené položky a sledované hodnoty v projektu jsou poškozeny a nebyly načteny.</translation></message>
<message><source>The whole &amp;manual</source><translation>&amp;Celá příručka</translation></message>
<message><source>They are in no file: %1</source><translation>Nejsou v žádném souboru: %1</translation></message>
</context>
<context><name>ManualOutputs</name>
<message><source>To set an output by hand, switch its function off on the Servo mode page.</source><translation>Chcete-li výstup nastavit ručně, vypněte jeho funkci na stránce Režim serva.</translation></message>
</context>
<context><name>ManualViewer</name>
<message><source>%1 – ServoDesk manual</source><translation>%1 – příručka ServoDesk</translation></message>
<message><source>Back</source><translation>Zpět</translation></message>
<message><source>Close</source><translation>Zavřít</translation></message>
<message><source>Ctrl+W</source><translation>Ctrl+W</translation></message>
<message><source>Forward</source><translation>Vpřed</translation></message>
<message><source>Lists the pages that hold this text. Enter goes to its next place.</source><translation>Vypíše stránky, které obsahují tento text. Enter přejde na další výskyt.</translation></message>
<message><source>Pages</source><translation>Stránky</translation></message>
<message><source>Search the manual</source><translation>Hledat v příručce</translation></message>
</context>
<context><name>MapTable</name>
<message><source>%1: address and type</source><translation>%1: adresa a typ</translation></message>
<message><source>%1: address and type; its codes are the rows %2.*</source><translation>%1: adresa a typ; jeho kódy jsou řádky %2.*</translation></message>
<message><source>%1: address and type; scale %2 per %3 unless given</source><translation>%1: adresa a typ; měřítko %2 na %3, není-li zadáno</translation></message>
<message><source>%1: address, type, and scale in counts per %2</source><translation>%1: adresa, typ a měřítko v dílcích na %2</translation></message>
<message><source>%1: its raw value, as code</source><translation>%1: jeho surová hodnota jako kód</translation></message>
<message><source>%1: the number of its bit, from 0, as code</source><translation>%1: číslo jeho bitu, od 0, jako kód</translation></message>
<message><source>Address</source><translation>Adresa</translation></message>
<message><source>Code</source><translation>Kód</translation></message>
<message><source>Kind</source><translation>Druh</translation></message>
<message><source>Line</source><translation>Řádek</translation></message>
<message><source>Meaning</source><translation>Význam</translation></message>
<message><source>Name</source><translation>Název</translation></message>
<message><source>No choice has this name</source><translation>Žádná volba nemá tento název</translation></message>
<message><source>Note</source><translation>Pozn.</translation></message>
<message><source>Scale</source><translation>Měřítko</translation></message>
<message><source>Type</source><translation>Typ</translation></message>
<message><source>Unit</source><translation>Jedn.</translation></message>
<message><source>Your own parameter: address and type; scale, unit and kind (live or setting) if you like</source><translation>Váš vlastní parametr: adresa a typ; volitelně měřítko, jednotka a druh (live nebo setting)</translation></message>
</context>
<context><name>MappingPage</name>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Apply this mapping?</source><translation>Použít toto mapování?</translation></message>
<message><source>Become master to see the drives' axes and to change it.</source><translation>Chcete-li vidět osy pohonů a mapování měnit, staňte se masterem.</translation></message>
<message><source>Configurations (*.ini *.INI);;All files (*)</source><translation>Konfigurace (*.ini *.INI);;Všechny soubory (*)</translation></message>
<message><source>Goes back to the mapping in force.</source><translation>Vrátí se k platnému mapování.</translation></message>
<message><source>It replaces the project's own, with the mapping, the cycle time and the limits.</source><translation>Nahradí soubor projektu včetně mapování, doby cyklu a mezí.</translation></message>
<message><source>Names, units and limits stay with their servo's number. Check that they suit the motor that is then behind it.</source><translation>Názvy, jednotky a meze zůstávají u čísla svého serva. Ověřte, že vyhovují motoru, který pod ním pak bude.</translation></message>
<message><source>No drive is on this bus.</source><translation>Na této sběrnici není žádný pohon.</translation></message>
<message><source>Not applied yet. Applying it starts the bus again.</source><translation>Zatím nepoužito. Použitím se sběrnice spustí znovu.</translation></message>
<message><source>Nothing was changed.</source><translation>Nic se nezměnilo.</translation></message>
<message><source>Number in bus order</source><translation>Číslovat podle sběrnice</translation></message>
<message><source>Number the axes in bus order?</source><translation>Očíslovat osy v pořadí na sběrnici?</translation></message>
<message><source>Open a TGM.INI</source><translation>Otevřít TGM.INI</translation></message>
<message><source>Open a TGM.INI…</source><translation>Otevřít TGM.INI…</translation></message>
<message><source>Revert</source><translation>Vrátit</translation></message>
<message><source>Save as TGM.INI…</source><translation>Uložit jako TGM.INI…</translation></message>
<message><source>Save the TGM.INI</source><translation>Uložit TGM.INI</translation></message>
<message><source>TGM.INI has no mapping, so the axes are numbered in bus order.</source><translation>TGM.INI nemá mapování, proto jsou osy číslovány v pořadí na sběrnici.</translation></message>
<message><source>Takes the mapping out of TGM.INI.</source><translation>Odstraní mapování z TGM.INI.</translation></message>
<message><source>The axes are numbered in bus order. Apply keeps these numbers in TGM.INI.</source><translation>Osy jsou číslovány v pořadí na sběrnici. Použít uloží tato čísla do TGM.INI.</translation></message>
<message><source>The configuration was not opened</source><translation>Konfigurace nebyla otevřena</translation></message>
<message><source>The configuration was not saved</source><translation>Konfigurace nebyla uložena</translation></message>
<message><source>The drive of servo %1 counts %2 in a turn, so this resolution makes its units and limits wrong.</source><translation>Pohon serva %1 načítá %2 na otáčku, takže s tímto rozlišením budou jeho jednotky a meze chybné.</translation></message>
<message><source>The drive of servo %1 does not say how far it counts in a turn. Check its resolution, on which its units and limits rest.</source><translation>Pohon serva %1 neuvádí, kolik načítá na otáčku. Ověřte jeho rozlišení, na kterém závisí jeho jednotky a meze.</translation></message>
<message><source>The project's TGM.INI with the mapping of this table, as a file.</source><translation>TGM.INI projektu s mapováním z této tabulky jako soubor.</translation></message>
<message><source>They are numbered so.</source><translation>Už jsou tak očíslovány.</translation></message>
<message><source>This is the mapping in TGM.INI.</source><translation>Toto je mapování z TGM.INI.</translation></message>
<message><source>This mapping is in TGM.INI.</source><translation>Toto mapování je v TGM.INI.</translation></message>
<message><source>This mapping is in force, and is saved with the project.</source><translation>Toto mapování platí a ukládá se s projektem.</translation></message>
<message><source>Use this TGM.INI?</source><translation>Použít tento TGM.INI?</translation></message>
<message><source>Writes this mapping into the project's TGM.INI.</source><translation>Zapíše toto mapování do TGM.INI projektu.</translation></message>
</context>
<context><name>MappingTable</name>
<message><source>%1 bits, %2 inc/rev</source><translation>%1 bitů, %2 inc/ot</translation></message>
<message><source>%1 of %2, axis %3</source><translation>%1 z %2, osa %3</translation></message>
<message><source>Axes of the drives</source><translation>Osy pohonů</translation></message>
<message><source>Axis</source><translation>Osa</translation></message>
<message><source>Choose</source><translation>Vyberte</translation></message>
<message><source>CiA 402 position</source><translation>CiA 402 poloha</translation></message>
<message><source>CoE position (0x1701)</source><translation>CoE poloha (0x1701)</translation></message>
<message><source>CoE torque (0x1703)</source><translation>CoE moment (0x1703)</translation></message>
<message><source>CoE velocity (0x1702)</source><translation>CoE rychlost (0x1702)</translation></message>
<message><source>Drive</source><translation>Pohon</translation></message>
<message><source>Known by</source><translation>Určen podle</translation></message>
<message><source>Native (0x1721)</source><translation>Nativní (0x1721)</translation></message>
<message><source>Node %1</source><translation>Uzel %1</translation></message>
<message><source>None</source><translation>Žádné</translation></message>
<message><source>Position %1</source><translation>Pozice %1</translation></message>
<message><source>Process data</source><translation>Procesní data</translation></message>
<message><source>Resolution</source><translation>Rozlišení</translation></message>
<message><source>Servo</source><translation>Servo</translation></message>
<message><source>Servo %1</source><translation>Servo %1</translation></message>
<message><source>Slave %1: %2</source><translation>Slave %1: %2</translation></message>
<message><source>The drive does not say how far it counts in a turn.</source><translation>Pohon neuvádí, kolik načítá na otáčku.</translation></message>
<message><source>The drive says that it counts %1 in a turn.</source><translation>Pohon uvádí, že načítá %1 na otáčku.</translation></message>
<message><source>Type %1</source><translation>Typ %1</translation></message>
</context>
<context><name>MasterBar</name>
<message><source>%1, down</source><translation>%1, vypnut</translation></message>
<message><source>%1, link up</source><translation>%1, spojeno</translation></message>
<message><source>%1, no link</source><translation>%1, bez spojení</translation></message>
<message><source>%1, not found</source><translation>%1, nenalezen</translation></message>
<message><source>Adapter</source><translation>Adaptér</translation></message>
<message><source>Become master</source><translation>Stát se masterem</translation></message>
<message><source>Become master of %1?</source><translation>Stát se masterem na %1?</translation></message>
<message><source>Become master of the simulated bus?</source><translation>Stát se masterem simulované sběrnice?</translation></message>
<message><source>Become master…</source><translation>Stát se masterem…</translation></message>
<message><source>Cancel</source><translation>Zrušit</translation></message>
<message><source>Every slave goes to INIT, so its outputs go off. The motion core ends, which clears its registers and reference positions. Open axes stay in the project.</source><translation>Každý slave přejde do INIT, takže se jeho výstupy vypnou. Pohybové jádro skončí, čímž se smažou jeho registry a referenční polohy. Otevřené osy zůstanou v projektu.</translation></message>
<message><source>Give up</source><translation>Vzdát se</translation></message>
<message><source>Give up the bus?</source><translation>Vzdát se sběrnice?</translation></message>
<message><source>Give up…</source><translation>Vzdát se…</translation></message>
<message><source>Lists the slaves, and changes no slave's state.</source><translation>Vypíše slavy a žádnému nezmění stav.</translation></message>
<message><source>Locking the clocks, and going to OP…</source><translation>Synchronizace hodin a přechod do OP…</translation></message>
<message><source>Master. Slaves in OP: %1 of %2.</source><translation>Master. Slavy v OP: %1 z %2.</translation></message>
<message><source>Not master. Nothing is being sent.</source><translation>Není master. Nic se neodesílá.</translation></message>
<message><source>Not master. Slaves found: %1, shown as they were at the scan.</source><translation>Není master. Nalezeno slavů: %1, zobrazen stav při prohledání.</translation></message>
<message><source>Progress</source><translation>Průběh</translation></message>
<message><source>Scan</source><translation>Prohledat</translation></message>
<message><source>Scanning…</source><translation>Prohledávání…</translation></message>
<message><source>Sends every slave to INIT.</source><translation>Uvede všechny slavy do INIT.</translation></message>
<message><source>ServoDesk is master. Give up the bus first.</source><translation>ServoDesk je master. Nejprve se vzdejte sběrnice.</translation></message>
<message><source>ServoDesk is not master.</source><translation>ServoDesk není master.</translation></message>
<message><source>ServoDesk sends every slave to INIT, sets it up, and takes it to OP. Outputs that are on go off, and drives that have torque lose it. No axis is enabled.

It is refused while another master's frames are seen.</source><translation>ServoDesk uvede každý slave do INIT, nastaví jej a převede do OP. Sepnuté výstupy se vypnou a pohony, které mají moment, jej ztratí. Žádná osa se nezapne.

Dokud jsou vidět rámce jiného mastera, je to odmítnuto.</translation></message>
<message><source>Setting the slaves up…</source><translation>Nastavování slavů…</translation></message>
<message><source>Simulated bus</source><translation>Simulovaná sběrnice</translation></message>
<message><source>Takes every slave to OP. It enables no axis.</source><translation>Uvede všechny slavy do OP. Nezapne žádnou osu.</translation></message>
<message><source>The bus is busy.</source><translation>Sběrnice je zaneprázdněna.</translation></message>
<message><source>The bus was not given up</source><translation>Sběrnice nebyla uvolněna</translation></message>
<message><source>The motion core is on one bus at a time, so these axes are disconnected first: %1.</source><translation>Pohybové jádro pracuje vždy jen s jednou sběrnicí, proto se nejprve odpojí tyto osy: %1.</translation></message>
</context>
<context><name>MathDialog</name>
<message><source>&amp;Formula</source><translation>&amp;Vzorec</translation></message>
<message><source>&amp;Name</source><translation>&amp;Název</translation></message>
<message><source>&amp;Unit</source><translation>&amp;Jednotka</translation></message>
<message><source>A comma between digits may be a decimal one. Write decimals with a point, and a space after a comma between arguments.</source><translation>Čárka mezi číslicemi může být desetinná. Desetinná čísla pište s tečkou a za čárkou mezi argumenty pište mezeru.</translation></message>
<message><source>Add</source><translation>Přidat</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Channels</source><translation>Kanály</translation></message>
<message><source>Correct or remove "%1" first.</source><translation>Nejprve opravte nebo odeberte „%1“.</translation></message>
<message><source>Double-click or press Enter to insert. Also: + - * / ^ &lt; &lt;= &gt; &gt;= == != &amp;&amp; || ! pi, and t in seconds.</source><translation>Vložíte dvojklikem nebo klávesou Enter. Dále: + - * / ^ &lt; &lt;= &gt; &gt;= == != &amp;&amp; || ! pi a t v sekundách.</translation></message>
<message><source>Formula</source><translation>Vzorec</translation></message>
<message><source>Functions</source><translation>Funkce</translation></message>
<message><source>Math channels</source><translation>Matematické kanály</translation></message>
<message><source>Name</source><translation>Název</translation></message>
<message><source>None follows from the formula</source><translation>Ze vzorce žádná nevyplývá</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Such as lowpass(derivative(channel), 100)</source><translation>Např. lowpass(derivative(kanál), 100)</translation></message>
<message><source>The formula is valid.</source><translation>Vzorec je platný.</translation></message>
<message><source>Unit</source><translation>Jednotka</translation></message>
</context>
<context><name>MeasureModel</name>
<message><source>A</source><translation>A</translation></message>
<message><source>B</source><translation>B</translation></message>
<message><source>B − A</source><translation>B − A</translation></message>
<message><source>Lost</source><translation>Ztraceno</translation></message>
<message><source>Max</source><translation>Max</translation></message>
<message><source>Mean</source><translation>Průměr</translation></message>
<message><source>Min</source><translation>Min</translation></message>
<message><source>Peak-peak</source><translation>Rozkmit</translation></message>
<message><source>RMS</source><translation>RMS</translation></message>
<message><source>Samples</source><translation>Vzorky</translation></message>
<message><source>Unit</source><translation>Jednotka</translation></message>
</context>
<context><name>MeasurePage</name>
<message><source>%1 (%2 Hz)</source><translation>%1 (%2 Hz)</translation></message>
<message><source>%1. Set cursors A and B to measure between them.</source><translation>%1. Nastavte kurzory A a B a měřte mezi nimi.</translation></message>
<message><source>A %1 · B %2 · B − A %3</source><translation>A %1 · B %2 · B − A %3</translation></message>
<message><source>Channel</source><translation>Kanál</translation></message>
<message><source>Copy the table, with every digit</source><translation>Kopírovat tabulku se všemi číslicemi</translation></message>
<message><source>Measurements</source><translation>Měření</translation></message>
<message><source>No channel is shown.</source><translation>Není zobrazen žádný kanál.</translation></message>
</context>
<context><name>MessageDialog</name>
<message><source>Cancel</source><translation>Zrušit</translation></message>
<message><source>Close</source><translation>Zavřít</translation></message>
</context>
<context><name>MismatchBanner</name>
<message><source>No mode of operation is chosen, so the drive ignores the bus. Open a mode's tab, and use that mode.</source><translation>Není zvolen provozní režim, takže pohon sběrnici ignoruje. Otevřete kartu některého režimu a použijte jej.</translation></message>
<message><source>Set D-Mode to %1</source><translation>Nastavit D-Mode na %1</translation></message>
</context>
<context><name>ModbusHint</name>
<message><source>Modbus is not listening</source><translation>Modbus nenaslouchá</translation></message>
</context>
<context><name>ModbusRows</name>
<message><source>0, or as in the controller's TGM.INI</source><translation>0, nebo podle TGM.INI řídicího systému</translation></message>
<message><source>4, or as in its TGM.INI; 2 for other makers' servers</source><translation>4, nebo podle jeho TGM.INI; 2 pro servery jiných výrobců</translation></message>
<message><source>Host and port</source><translation>Hostitel a port</translation></message>
<message><source>Multiplier</source><translation>Multiplier</translation></message>
<message><source>Offset</source><translation>Offset</translation></message>
<message><source>Simulated controller</source><translation>Simulovaný řídicí systém</translation></message>
<message><source>Type the server's IP address or name.</source><translation>Zadejte IP adresu nebo název serveru.</translation></message>
<message><source>Unit id</source><translation>ID jednotky</translation></message>
<message><source>Variable list</source><translation>Seznam proměnných</translation></message>
<message><source>Variable lists (*.csv)</source><translation>Seznamy proměnných (*.csv)</translation></message>
<message><source>optional: you can name them after connecting</source><translation>nepovinné: pojmenovat je lze po připojení</translation></message>
<message><source>such as 192.168.1.188 or 192.168.1.188:502</source><translation>např. 192.168.1.188 nebo 192.168.1.188:502</translation></message>
</context>
<context><name>ModbusServerPage</name>
<message><source>127.0.0.1 serves this computer only, and 0.0.0.0 every network.</source><translation>127.0.0.1 obsluhuje jen tento počítač, 0.0.0.0 všechny sítě.</translation></message>
<message><source>A 32-bit value needs Multiplier 2 to be whole.</source><translation>Aby byla 32bitová hodnota celá, musí být Multiplier 2.</translation></message>
<message><source>A port below 1024 needs rights. 0 lets the system choose.</source><translation>Port pod 1024 vyžaduje oprávnění. Při 0 jej zvolí systém.</translation></message>
<message><source>Address</source><translation>Adresa</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Bytes from one register of a request to its next.</source><translation>Počet bajtů od jednoho registru k dalšímu v rámci požadavku.</translation></message>
<message><source>Bytes from one register to the next. 32-bit values need 2.</source><translation>Počet bajtů od jednoho registru k dalšímu. 32bitové hodnoty vyžadují 2.</translation></message>
<message><source>Clients</source><translation>Klienti</translation></message>
<message><source>It listens once the core runs.</source><translation>Začne naslouchat, jakmile poběží jádro.</translation></message>
<message><source>Listen on %1</source><translation>Naslouchat na %1</translation></message>
<message><source>Listening on %1 as unit %2.</source><translation>Naslouchá na %1 jako jednotka %2.</translation></message>
<message><source>Modbus TCP server</source><translation>Server Modbus TCP</translation></message>
<message><source>Multiplier</source><translation>Multiplier</translation></message>
<message><source>No client is connected.</source><translation>Není připojen žádný klient.</translation></message>
<message><source>Offset</source><translation>Offset</translation></message>
<message><source>Port</source><translation>Port</translation></message>
<message><source>Puts these into the project's TGM.INI.</source><translation>Zapíše tyto hodnoty do TGM.INI projektu.</translation></message>
<message><source>Reads: %1, writes: %2, refused: %3</source><translation>Čtení: %1, zápisy: %2, odmítnuto: %3</translation></message>
<message><source>Register r is the 16 bits at byte %1 + %2 × r of TGM_Data.</source><translation>Registr r je 16 bitů na bajtu %1 + %2 × r v TGM_Data.</translation></message>
<message><source>Serve TGM_Data over Modbus TCP</source><translation>Zpřístupnit TGM_Data přes Modbus TCP</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>Stride</source><translation>Stride</translation></message>
<message><source>TGM.INI asks to listen on %1. Whoever reaches that address can write TGM_Data without a password, and so command the PLC.</source><translation>TGM.INI žádá naslouchat na %1. Kdokoli má k této adrese přístup, může bez hesla zapisovat do TGM_Data, a tím ovládat PLC.</translation></message>
<message><source>The byte of TGM_Data that register 0 is at.</source><translation>Bajt TGM_Data, na kterém leží registr 0.</translation></message>
<message><source>The server answers as this unit only.</source><translation>Server odpovídá jen jako tato jednotka.</translation></message>
<message><source>The server is off.</source><translation>Server je vypnut.</translation></message>
<message><source>This configuration is in force.</source><translation>Tato konfigurace platí.</translation></message>
<message><source>Try again</source><translation>Zkusit znovu</translation></message>
<message><source>Unit id</source><translation>ID jednotky</translation></message>
<message><source>as Multiplier</source><translation>jako Multiplier</translation></message>
</context>
<context><name>ModbusVariablesPage</name>
<message><source>%1 variables are out of reach. The first: %2</source><translation>Nedostupné proměnné: %1. První: %2</translation></message>
<message><source>Access</source><translation>Přístup</translation></message>
<message><source>Add</source><translation>Přidat</translation></message>
<message><source>Add the variables that you want to see, or load a list.</source><translation>Přidejte proměnné, které chcete vidět, nebo načtěte seznam.</translation></message>
<message><source>As in the controller's TGM.INI.</source><translation>Podle TGM.INI řídicího systému.</translation></message>
<message><source>As in the controller's TGM.INI. 2 for a server that is no TG Motion.</source><translation>Podle TGM.INI řídicího systému. 2 pro jiný server než TG Motion.</translation></message>
<message><source>Bytes from one register of a request to its next. Give it only if you know it.</source><translation>Počet bajtů od jednoho registru k dalšímu v rámci požadavku. Zadejte jej, jen pokud jej znáte.</translation></message>
<message><source>Counts per unit</source><translation>Impulzů na jedn.</translation></message>
<message><source>Drop the edits?</source><translation>Zahodit úpravy?</translation></message>
<message><source>Drop them</source><translation>Zahodit</translation></message>
<message><source>From 0, as on the wire. What some tools call 40001 is holding register 0.</source><translation>Od 0, jako v přenášeném rámci. Co některé nástroje označují 40001, je uchovávací (holding) registr 0.</translation></message>
<message><source>High word first</source><translation>Vyšší slovo první</translation></message>
<message><source>Load a variable list</source><translation>Načíst seznam proměnných</translation></message>
<message><source>Load…</source><translation>Načíst…</translation></message>
<message><source>Low word first</source><translation>Nižší slovo první</translation></message>
<message><source>Multiplier</source><translation>Multiplier</translation></message>
<message><source>Name</source><translation>Název</translation></message>
<message><source>Not saved yet.</source><translation>Zatím neuloženo.</translation></message>
<message><source>Note</source><translation>Poznámka</translation></message>
<message><source>Offset</source><translation>Offset</translation></message>
<message><source>Or byte</source><translation>Nebo bajt</translation></message>
<message><source>Register</source><translation>Registr</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Revert</source><translation>Vrátit</translation></message>
<message><source>Save and use</source><translation>Uložit a použít</translation></message>
<message><source>Save as…</source><translation>Uložit jako…</translation></message>
<message><source>Save the variable list</source><translation>Uložit seznam proměnných</translation></message>
<message><source>Select a row first.</source><translation>Nejprve vyberte řádek.</translation></message>
<message><source>Stride</source><translation>Stride</translation></message>
<message><source>Table</source><translation>Tabulka</translation></message>
<message><source>The list has not been edited.</source><translation>Seznam nebyl upraven.</translation></message>
<message><source>The offset in TGM_Data, in place of a register.</source><translation>Offset v TGM_Data, místo registru.</translation></message>
<message><source>The server's layout</source><translation>Rozložení dat serveru</translation></message>
<message><source>They are not saved to a file.</source><translation>Nejsou uloženy v souboru.</translation></message>
<message><source>Type</source><translation>Typ</translation></message>
<message><source>Unit</source><translation>Jednotka</translation></message>
<message><source>Variable lists (*.csv)</source><translation>Seznamy proměnných (*.csv)</translation></message>
<message><source>Variable lists (*.csv);;All files (*)</source><translation>Seznamy proměnných (*.csv);;Všechny soubory (*)</translation></message>
<message><source>Variables</source><translation>Proměnné</translation></message>
<message><source>Word order</source><translation>Pořadí slov</translation></message>
<message><source>unknown</source><translation>neznámý</translation></message>
<message><source>variables</source><translation>promenne</translation></message>
</context>
<context><name>ModeField</name>
<message><source>%1, for now. Your own mode is %2.</source><translation>%1, dočasně. Váš vlastní režim je %2.</translation></message>
<message><source>In this mode the motor can move as soon as the power stage is on.</source><translation>V tomto režimu se motor může rozjet, jakmile se zapne výkonový stupeň.</translation></message>
<message><source>In use: %1</source><translation>Používá se: %1</translation></message>
<message><source>Use this mode</source><translation>Použít tento režim</translation></message>
</context>
<context><name>ModePage</name>
<message><source>A test is running.</source><translation>Probíhá test.</translation></message>
<message><source>By a distance</source><translation>O vzdálenost</translation></message>
<message><source>Current</source><translation>Proud</translation></message>
<message><source>Cut short at</source><translation>Přerušit při</translation></message>
<message><source>Distance or position</source><translation>Vzdálenost nebo poloha</translation></message>
<message><source>Duration</source><translation>Trvání</translation></message>
<message><source>Hold +</source><translation>Držet +</translation></message>
<message><source>Hold −</source><translation>Držet −</translation></message>
<message><source>Jogs at this speed while the mouse button or Space is held.</source><translation>Jede touto rychlostí, dokud držíte tlačítko myši nebo mezerník.</translation></message>
<message><source>Move</source><translation>Pojet</translation></message>
<message><source>Ramp</source><translation>Rampa</translation></message>
<message><source>Rest after each</source><translation>Prodleva po každém</translation></message>
<message><source>Run</source><translation>Spustit</translation></message>
<message><source>ServoDesk ramps it, and sends it with a SYNC every %1 ms.</source><translation>ServoDesk hodnotu mění po rampě a posílá ji se SYNC každých %1 ms.</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Steps, to and fro</source><translation>Skoky tam a zpět</translation></message>
<message><source>Test</source><translation>Test</translation></message>
<message><source>The drive follows the position in 0x607A. %1</source><translation>Pohon sleduje polohu v 0x607A. %1</translation></message>
<message><source>The drive follows the speed in 0x60FF. %1</source><translation>Pohon sleduje rychlost v 0x60FF. %1</translation></message>
<message><source>The drive follows the torque in 0x6071. %1</source><translation>Pohon sleduje moment v 0x6071. %1</translation></message>
<message><source>The drive interpolates between positions in 0x60C1. %1</source><translation>Pohon interpoluje mezi polohami v 0x60C1. %1</translation></message>
<message><source>The drive is given a speed in 0x60FF, and ramps to it by itself.</source><translation>Pohon dostane rychlost v 0x60FF a sám na ni najede po rampě.</translation></message>
<message><source>The drive is given a target in 0x607A, and makes its own way there.</source><translation>Pohon dostane cíl v 0x607A a dojede do něj sám.</translation></message>
<message><source>The drive is given a torque in 0x6071. Only the load limits the speed.</source><translation>Pohon dostane moment v 0x6071. Rychlost omezuje jen zátěž.</translation></message>
<message><source>To a position</source><translation>Na polohu</translation></message>
<message><source>Torque, of the rated</source><translation>Moment, ze jmenovitého</translation></message>
<message><source>Travel limit</source><translation>Mez dráhy</translation></message>
<message><source>With 0 it lasts until End.</source><translation>Při 0 trvá do stisku Ukončit.</translation></message>
</context>
<context><name>MonitorCards</name>
<message><source>Faults</source><translation>Poruchy</translation></message>
<message><source>Inputs</source><translation>Vstupy</translation></message>
<message><source>Live values</source><translation>Aktuální hodnoty</translation></message>
<message><source>Outputs</source><translation>Výstupy</translation></message>
<message><source>Status</source><translation>Stav</translation></message>
</context>
<context><name>MonitorPage</name>
<message><source>Open in its own window</source><translation>Otevřít v samostatném okně</translation></message>
</context>
<context><name>MonitorWindow</name>
<message><source>Monitor: %1</source><translation>Monitor: %1</translation></message>
</context>
<context><name>MotionDraft</name>
<message><source>A</source><translation>A</translation></message>
<message><source>Absolute move</source><translation>Absolutní pohyb</translation></message>
<message><source>Current</source><translation>Proud</translation></message>
<message><source>Distance</source><translation>Vzdálenost</translation></message>
<message><source>Duration</source><translation>Trvání</translation></message>
<message><source>Incremental move</source><translation>Inkrementální pohyb</translation></message>
<message><source>Pause</source><translation>Prodleva</translation></message>
<message><source>Ramp</source><translation>Rampa</translation></message>
<message><source>Relative move</source><translation>Relativní pohyb</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Speed limit</source><translation>Mez rychlosti</translation></message>
<message><source>Steps</source><translation>Skoky</translation></message>
<message><source>Target</source><translation>Cíl</translation></message>
<message><source>Torque</source><translation>Moment</translation></message>
<message><source>Travel limit</source><translation>Mez dráhy</translation></message>
<message><source>enter a number.</source><translation>zadejte číslo.</translation></message>
<message><source>inc</source><translation>inc</translation></message>
<message><source>it must be above zero.</source><translation>hodnota musí být větší než nula.</translation></message>
<message><source>rev</source><translation>ot</translation></message>
<message><source>rev/s²</source><translation>ot/s²</translation></message>
<message><source>rpm</source><translation>rpm</translation></message>
<message><source>s</source><translation>s</translation></message>
<message><source>that is too many.</source><translation>to je příliš mnoho.</translation></message>
</context>
<context><name>MotionPanel</name>
<message><source>Brings a running test to rest, without latching Stop.</source><translation>Zastaví probíhající test, aniž by Stop zůstal držet.</translation></message>
<message><source>End</source><translation>Ukončit</translation></message>
<message><source>Is a hardware stop within reach?</source><translation>Máte na dosah hardwarové zastavení?</translation></message>
<message><source>Kind</source><translation>Druh</translation></message>
<message><source>Last attempt: %1</source><translation>Poslední pokus: %1</translation></message>
<message><source>Leave it empty to use the drive's own ramps.</source><translation>Necháte-li prázdné, použijí se vlastní rampy pohonu.</translation></message>
<message><source>The drive has no known watchdog. If the link or this program fails, the motor keeps running until a hardware stop ends it.</source><translation>Pohon nemá žádný známý watchdog. Selže-li spojení nebo tento program, motor poběží dál, dokud jej nezastaví hardwarové zastavení.</translation></message>
<message><source>as set</source><translation>dle nastavení</translation></message>
</context>
<context><name>MotionWorkspace</name>
<message><source>Axes</source><translation>Osy</translation></message>
<message><source>Configuration</source><translation>Konfigurace</translation></message>
<message><source>Coupling</source><translation>Vazba</translation></message>
<message><source>Details</source><translation>Podrobnosti</translation></message>
<message><source>G-code</source><translation>G-kód</translation></message>
<message><source>Modbus</source><translation>Modbus</translation></message>
<message><source>No axis of the motion core is open</source><translation>Není otevřena žádná osa pohybového jádra</translation></message>
<message><source>PLC</source><translation>PLC</translation></message>
<message><source>Recipe</source><translation>Receptura</translation></message>
<message><source>Registers</source><translation>Registry</translation></message>
<message><source>System Timers</source><translation>Časovače systému</translation></message>
<message><source>TGM.INI asks to start a PLC. It is native code, so it waits for you to run it.</source><translation>TGM.INI žádá spuštění PLC. Jde o nativní kód, proto čeká, až jej spustíte vy.</translation></message>
<message><source>The core lacks real-time rights.</source><translation>Jádro nemá oprávnění pro reálný čas.</translation></message>
<message><source>The core moves up to 64 axes by profiles, gears, cams and recipes. Its virtual axes need no hardware, and do not touch the drives that are open.</source><translation>Jádro pohybuje až 64 osami pomocí profilů, převodů, vaček a receptur. Jeho virtuální osy nepotřebují hardware a nezasahují do otevřených pohonů.</translation></message>
</context>
<context><name>MotorPage</name>
<message><source>A preset holds the motor data and the settings of the Regulator page.</source><translation>Předvolba obsahuje data motoru a nastavení ze stránky Regulátor.</translation></message>
<message><source>Currents are r.m.s. Wrong poles or a wrong alignment can make the motor run away.</source><translation>Proudy jsou efektivní. Při chybném počtu pólů nebo sfázování se motor může nekontrolovaně rozběhnout.</translation></message>
<message><source>Motor data</source><translation>Data motoru</translation></message>
<message><source>Presets</source><translation>Předvolby</translation></message>
</context>
<context><name>MovePanel</name>
<message><source>0: quick start</source><translation>0: rychlý rozjezd</translation></message>
<message><source>1: quick both ends</source><translation>1: rychlé oba konce</translation></message>
<message><source>2: harmonic</source><translation>2: harmonická</translation></message>
<message><source>3: linear</source><translation>3: lineární</translation></message>
<message><source>4: jerk limited</source><translation>4: omezený ryv</translation></message>
<message><source>5: sine squared</source><translation>5: sinus na druhou</translation></message>
<message><source>Absolute</source><translation>Absolutně</translation></message>
<message><source>Acceleration</source><translation>Zrychlení</translation></message>
<message><source>Back and forth</source><translation>Tam a zpět</translation></message>
<message><source>Brings the move to rest, without latching Stop.</source><translation>Zastaví pohyb, aniž by Stop zůstal držet.</translation></message>
<message><source>Deceleration</source><translation>Zpomalení</translation></message>
<message><source>Distance</source><translation>Vzdálenost</translation></message>
<message><source>End</source><translation>Ukončit</translation></message>
<message><source>Go</source><translation>Jet</translation></message>
<message><source>Hold +</source><translation>Držet +</translation></message>
<message><source>Hold −</source><translation>Držet −</translation></message>
<message><source>Jog</source><translation>Ruční posuv</translation></message>
<message><source>Kind</source><translation>Druh</translation></message>
<message><source>Move</source><translation>Pohyb</translation></message>
<message><source>Pause</source><translation>Prodleva</translation></message>
<message><source>Ramps</source><translation>Rampy</translation></message>
<message><source>Relative</source><translation>Relativně</translation></message>
<message><source>Round trips</source><translation>Opakování</translation></message>
<message><source>Round trips: that is too many.</source><translation>Opakování: to je příliš mnoho.</translation></message>
<message><source>Runs while the mouse button or Space is held.</source><translation>Jede, dokud držíte tlačítko myši nebo mezerník.</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Target</source><translation>Cíl</translation></message>
<message><source>These are means. Pg.JerkLimitation sets the peak.</source><translation>Jde o střední hodnoty. Špičku určuje Pg.JerkLimitation.</translation></message>
<message><source>These are means. The peak is %1 %.</source><translation>Jde o střední hodnoty. Špička je %1 %.</translation></message>
<message><source>These hold throughout the ramp.</source><translation>Platí po celou rampu.</translation></message>
<message><source>Type</source><translation>Typ</translation></message>
<message><source>s</source><translation>s</translation></message>
<message><source>until End</source><translation>do ukončení</translation></message>
</context>
<context><name>NodePanel</name>
<message><source>A node tells its state by its heartbeat.</source><translation>Uzel hlásí svůj stav heartbeatem.</translation></message>
<message><source>A stopped node answers no SDO and sends no PDO, so nothing of it can be read or written until it is pre-operational again.</source><translation>Zastavený uzel neodpovídá na SDO a nevysílá PDO, takže z něj nelze nic číst ani do něj zapisovat, dokud nebude opět ve stavu pre-operational.</translation></message>
<message><source>Awaited, every %1 ms</source><translation>Očekáván, každých %1 ms</translation></message>
<message><source>By the last command or boot-up, unconfirmed.</source><translation>Podle posledního příkazu nebo startu, nepotvrzeno.</translation></message>
<message><source>Disable the axes first.</source><translation>Nejprve vypněte osy.</translation></message>
<message><source>End</source><translation>Ukončit</translation></message>
<message><source>Every %1 ms</source><translation>Každých %1 ms</translation></message>
<message><source>Every node on the bus hears SYNC. It ends when control is given up.</source><translation>SYNC přijímají všechny uzly na sběrnici. Skončí, když se vzdáte řízení.</translation></message>
<message><source>For the oscilloscope, or another device</source><translation>Pro osciloskop nebo jiné zařízení</translation></message>
<message><source>From another node</source><translation>Z jiného uzlu</translation></message>
<message><source>Heartbeat</source><translation>Heartbeat</translation></message>
<message><source>Heartbeat period</source><translation>Perioda heartbeatu</translation></message>
<message><source>It answers SDOs, and has no PDOs.</source><translation>Odpovídá na SDO a nemá PDO.</translation></message>
<message><source>It hears nothing but NMT.</source><translation>Nepřijímá nic než NMT.</translation></message>
<message><source>It loads its stored communication settings.</source><translation>Načte svá uložená nastavení komunikace.</translation></message>
<message><source>It restarts.</source><translation>Restartuje se.</translation></message>
<message><source>Its PDOs, heartbeat and other communication settings go back to what is stored.</source><translation>Jeho PDO, heartbeat a další nastavení komunikace se vrátí k uloženým hodnotám.</translation></message>
<message><source>Lost</source><translation>Ztracen</translation></message>
<message><source>NMT state</source><translation>Stav NMT</translation></message>
<message><source>Node %1: %2</source><translation>Uzel %1: %2</translation></message>
<message><source>Off</source><translation>Vypnuto</translation></message>
<message><source>Operational</source><translation>Operational</translation></message>
<message><source>Pre-operational</source><translation>Pre-operational</translation></message>
<message><source>Reset communication</source><translation>Resetovat komunikaci</translation></message>
<message><source>Reset communication…</source><translation>Reset komunikace…</translation></message>
<message><source>Reset node…</source><translation>Reset uzlu…</translation></message>
<message><source>Reset the node</source><translation>Resetovat uzel</translation></message>
<message><source>SYNC period</source><translation>Perioda SYNC</translation></message>
<message><source>Set</source><translation>Nastavit</translation></message>
<message><source>Start</source><translation>Spustit</translation></message>
<message><source>Stop the node</source><translation>Zastavit uzel</translation></message>
<message><source>Stopped…</source><translation>Stopped…</translation></message>
<message><source>The drive restarts with its stored settings, and what was not stored is lost. If those make it enable itself, it will.</source><translation>Pohon se restartuje s uloženými nastaveními a co nebylo uloženo, se ztratí. Pokud se podle nich má sám zapnout, zapne se.</translation></message>
<message><source>The node confirms it.</source><translation>Uzel to potvrzuje.</translation></message>
<message><source>The node sends and obeys PDOs.</source><translation>Uzel vysílá PDO a řídí se jimi.</translation></message>
<message><source>There is no contact.</source><translation>Není spojení.</translation></message>
<message><source>This node has none (no 0x1017).</source><translation>Tento uzel jej nemá (chybí 0x1017).</translation></message>
<message><source>Unknown</source><translation>Neznámý</translation></message>
<message><source>Writes the period to 0x1017. Zero ends the heartbeat.</source><translation>Zapíše periodu do 0x1017. Nula heartbeat ukončí.</translation></message>
<message><source>unknown</source><translation>neznámý</translation></message>
</context>
<context><name>NodesPage</name>
<message><source>A scan only reads, and changes no node.</source><translation>Prohledání jen čte a žádný uzel nemění.</translation></message>
<message><source>Adds the node to the machine, in Observe.</source><translation>Přidá uzel do stroje v režimu Sledování.</translation></message>
<message><source>Asks nodes 1 to 127 who they are.</source><translation>Zjistí identitu uzlů 1 až 127.</translation></message>
<message><source>Cancel</source><translation>Zrušit</translation></message>
<message><source>It is open already.</source><translation>Už je otevřen.</translation></message>
<message><source>Name</source><translation>Název</translation></message>
<message><source>Node</source><translation>Uzel</translation></message>
<message><source>Nodes found: %1</source><translation>Nalezeno uzlů: %1</translation></message>
<message><source>Nodes on the bus</source><translation>Uzly na sběrnici</translation></message>
<message><source>Open</source><translation>Otevřít</translation></message>
<message><source>Product</source><translation>Produkt</translation></message>
<message><source>Scan</source><translation>Prohledat</translation></message>
<message><source>Scan, and choose a node.</source><translation>Prohledejte sběrnici a vyberte uzel.</translation></message>
<message><source>Serial number</source><translation>Sériové číslo</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>Vendor</source><translation>Výrobce</translation></message>
<message><source>no heartbeat</source><translation>bez heartbeatu</translation></message>
</context>
<context><name>NumberEntry</name>
<message><source>enter a number.</source><translation>zadejte číslo.</translation></message>
<message><source>it does not fit 32 bits.</source><translation>hodnota se nevejde do 32 bitů.</translation></message>
<message><source>it must be above zero.</source><translation>hodnota musí být větší než nula.</translation></message>
<message><source>it must not be negative.</source><translation>hodnota nesmí být záporná.</translation></message>
<message><source>it must not be zero.</source><translation>hodnota nesmí být nula.</translation></message>
</context>
<context><name>NumberField</name>
<message><source>Click to enter the value in this unit.</source><translation>Po kliknutí zadáte hodnotu v této jednotce.</translation></message>
<message><source>The time must be above zero.</source><translation>Čas musí být větší než nula.</translation></message>
</context>
<context><name>Obstacles</name>
<message><source>Stop is latched. Release it first.</source><translation>Stop drží. Nejprve jej uvolněte.</translation></message>
<message><source>The drive has a fault. Clear it first.</source><translation>Pohon má poruchu. Nejprve ji smažte.</translation></message>
<message><source>The drive is only observed. Take control first.</source><translation>Pohon je pouze sledován. Nejprve převezměte řízení.</translation></message>
<message><source>The power stage is off. Enable it first.</source><translation>Výkonový stupeň je vypnutý. Nejprve jej zapněte.</translation></message>
<message><source>The power stage is on. Switch it off first.</source><translation>Výkonový stupeň je zapnutý. Nejprve jej vypněte.</translation></message>
<message><source>There is no contact with the drive.</source><translation>S pohonem není spojení.</translation></message>
<message><source>This needs a connected drive.</source><translation>K tomu je potřeba připojený pohon.</translation></message>
</context>
<context><name>OldDrivePage</name>
<message><source>&amp;Read the old drive</source><translation>Přečíst &amp;starý pohon</translation></message>
<message><source>Backup</source><translation>Záloha</translation></message>
<message><source>If the old drive still answers, keep its faults and its settings, and see whether they have drifted from the backup. If it is dead, go on.</source><translation>Pokud starý pohon ještě odpovídá, uchovejte jeho poruchy a nastavení a zjistěte, zda se neodchýlila od zálohy. Je-li nefunkční, pokračujte.</translation></message>
<message><source>It holds what the backup holds.</source><translation>Obsahuje totéž co záloha.</translation></message>
<message><source>Its faults and settings are in %1</source><translation>Jeho poruchy a nastavení jsou v %1</translation></message>
<message><source>Note</source><translation>Poznámka</translation></message>
<message><source>Old drive</source><translation>Starý pohon</translation></message>
<message><source>Setting</source><translation>Nastavení</translation></message>
<message><source>Settings that differ from the backup: %1.</source><translation>Počet nastavení odlišných od zálohy: %1.</translation></message>
</context>
<context><name>OverviewPage</name>
<message><source>Add axis</source><translation>Přidat osu</translation></message>
<message><source>All are enabled.</source><translation>Všechny jsou zapnuty.</translation></message>
<message><source>Disable all</source><translation>Vypnout vše</translation></message>
<message><source>Every axis in this table then holds its position under torque.</source><translation>Každá osa v této tabulce pak drží svou polohu momentem.</translation></message>
<message><source>Every axis under control ramps down, and then loses its torque.</source><translation>Každá osa pod řízením zastaví po rampě a pak ztratí moment.</translation></message>
<message><source>Every servo of the core is open.</source><translation>Všechna serva jádra jsou otevřena.</translation></message>
<message><source>Limits…</source><translation>Meze…</translation></message>
<message><source>No axis under control is enabled.</source><translation>Žádná osa pod řízením není zapnuta.</translation></message>
<message><source>Opens the next free servo, in Observe.</source><translation>Otevře další volné servo v režimu Sledování.</translation></message>
<message><source>Release Stop first.</source><translation>Nejprve uvolněte Stop.</translation></message>
<message><source>Says where the selected axis is now.</source><translation>Určí, kde vybraná osa právě je.</translation></message>
<message><source>Select an axis.</source><translation>Vyberte osu.</translation></message>
<message><source>Set reference…</source><translation>Nastavit referenci…</translation></message>
<message><source>Take control and enable all</source><translation>Převzít řízení a vše zapnout</translation></message>
<message><source>The axis cannot be opened</source><translation>Osu nelze otevřít</translation></message>
<message><source>The axis must be at rest.</source><translation>Osa musí být v klidu.</translation></message>
<message><source>What the selected axis is held to.</source><translation>Co vybraná osa nesmí překročit.</translation></message>
</context>
<context><name>PageNote</name>
<message><source>Offline: live values and commands need a connected drive.</source><translation>Offline: aktuální hodnoty a povely vyžadují připojený pohon.</translation></message>
<message><source>Open the address map</source><translation>Otevřít mapu adres</translation></message>
<message><source>What is greyed out has no public address or code.</source><translation>Co je zašedlé, nemá veřejnou adresu nebo kód.</translation></message>
</context>
<context><name>ParameterDetails</name>
<message><source>%1 (%2)</source><translation>%1 (%2)</translation></message>
<message><source>A register acts at once, and can move the axis.</source><translation>Registr působí okamžitě a může pohnout osou.</translation></message>
<message><source>Double-click or press Enter to edit. Only Enter sends the new value.</source><translation>Upravíte dvojklikem nebo klávesou Enter. Novou hodnotu odešle jen Enter.</translation></message>
<message><source>EEPROM: %1</source><translation>EEPROM: %1</translation></message>
<message><source>It cannot be read. %1</source><translation>Nelze přečíst. %1</translation></message>
<message><source>Load the drive's own list…</source><translation>Načíst vlastní seznam pohonu…</translation></message>
</context>
<context><name>ParameterModel</name>
<message><source>Address</source><translation>Adresa</translation></message>
<message><source>Axis %1</source><translation>Osa %1</translation></message>
<message><source>Default</source><translation>Výchozí</translation></message>
<message><source>Description</source><translation>Popis</translation></message>
<message><source>EEPROM</source><translation>EEPROM</translation></message>
<message><source>EEPROM %1</source><translation>EEPROM %1</translation></message>
<message><source>Evidence</source><translation>Podklad</translation></message>
<message><source>File</source><translation>Soubor</translation></message>
<message><source>File, axis %1</source><translation>Soubor, osa %1</translation></message>
<message><source>Group</source><translation>Skupina</translation></message>
<message><source>Parameter</source><translation>Parametr</translation></message>
<message><source>RAM</source><translation>RAM</translation></message>
<message><source>Range</source><translation>Rozsah</translation></message>
<message><source>Unit</source><translation>Jedn.</translation></message>
<message><source>Value</source><translation>Hodnota</translation></message>
<message><source>not public</source><translation>neveřejná</translation></message>
<message><source>unknown</source><translation>neznámé</translation></message>
</context>
<context><name>ParameterSetsDialog</name>
<message><source>"%1" is removed from the project.</source><translation>Sada „%1“ se odebere z projektu.</translation></message>
<message><source>%1 settings</source><translation>%1 nastavení</translation></message>
<message><source>&amp;Compare</source><translation>&amp;Porovnat</translation></message>
<message><source>&amp;Delete…</source><translation>&amp;Smazat…</translation></message>
<message><source>&amp;Keep the present settings</source><translation>&amp;Uchovat současná nastavení</translation></message>
<message><source>&amp;Restore…</source><translation>&amp;Obnovit…</translation></message>
<message><source>A name, such as As found</source><translation>Název, např. Původní stav</translation></message>
<message><source>Close</source><translation>Zavřít</translation></message>
<message><source>Delete</source><translation>Smazat</translation></message>
<message><source>Delete the set?</source><translation>Smazat sadu?</translation></message>
<message><source>Parameter sets of %1</source><translation>Sady parametrů: %1</translation></message>
<message><source>Replace</source><translation>Nahradit</translation></message>
<message><source>Replace the set?</source><translation>Nahradit sadu?</translation></message>
<message><source>The File column of the Parameters workspace now shows "%1".</source><translation>Sloupec Soubor v prostoru Parametry nyní ukazuje „%1“.</translation></message>
<message><source>There is already a set called "%1".</source><translation>Sada s názvem „%1“ už existuje.</translation></message>
<message><source>They are saved with the project.</source><translation>Ukládají se s projektem.</translation></message>
<message><source>partial</source><translation>neúplná</translation></message>
<message><source>simulated</source><translation>simulace</translation></message>
</context>
<context><name>ParameterTable</name>
<message><source>&amp;Copy the rows</source><translation>&amp;Kopírovat řádky</translation></message>
<message><source>Add to or remove from the &amp;favourites</source><translation>Přidat do &amp;oblíbených nebo odebrat</translation></message>
<message><source>Add to or remove from the &amp;watch list</source><translation>Přidat do &amp;sledovaných hodnot nebo odebrat</translation></message>
<message><source>C&amp;olumns…</source><translation>S&amp;loupce…</translation></message>
<message><source>Ctrl+Shift+F</source><translation>Ctrl+Shift+F</translation></message>
<message><source>Ctrl+Shift+W</source><translation>Ctrl+Shift+W</translation></message>
<message><source>EEPROM</source><translation>EEPROM</translation></message>
<message><source>File</source><translation>Soubor</translation></message>
<message><source>Parameters</source><translation>Parametry</translation></message>
</context>
<context><name>ParametersWorkspace</name>
<message><source>%1 of %2 rows</source><translation>Řádků: %1 z %2</translation></message>
<message><source>%1 rows</source><translation>Řádků: %1</translation></message>
<message><source>%1 settings still to read…</source><translation>Zbývá přečíst nastavení: %1…</translation></message>
<message><source>Add</source><translation>Přidat</translation></message>
<message><source>All values</source><translation>Všechny hodnoty</translation></message>
<message><source>Any register, such as Servo[0].Position or Data.i32[16]</source><translation>Libovolný registr, např. Servo[0].Position nebo Data.i32[16]</translation></message>
<message><source>Back up…</source><translation>Zálohovat…</translation></message>
<message><source>Changed from default</source><translation>Jiné než výchozí</translation></message>
<message><source>Changed since connecting</source><translation>Změněné od připojení</translation></message>
<message><source>Changed since opening</source><translation>Změněné od otevření</translation></message>
<message><source>Compare with a parameter file</source><translation>Porovnat se souborem parametrů</translation></message>
<message><source>Compare…</source><translation>Porovnat…</translation></message>
<message><source>Dictionary…</source><translation>Slovník…</translation></message>
<message><source>File: %1</source><translation>Soubor: %1</translation></message>
<message><source>File: %1 (from a simulator)</source><translation>Soubor: %1 (ze simulátoru)</translation></message>
<message><source>Hex</source><translation>Hex</translation></message>
<message><source>Load…</source><translation>Načíst…</translation></message>
<message><source>Not saved to EEPROM</source><translation>Neuložené do EEPROM</translation></message>
<message><source>Only changed</source><translation>Jen změněné</translation></message>
<message><source>Only differences</source><translation>Jen rozdíly</translation></message>
<message><source>Only what differs from the File column or from EEPROM</source><translation>Jen to, co se liší od sloupce Soubor nebo od EEPROM</translation></message>
<message><source>Register to add</source><translation>Přidávaný registr</translation></message>
<message><source>Replace…</source><translation>Vyměnit…</translation></message>
<message><source>Restore…</source><translation>Obnovit…</translation></message>
<message><source>Right-click a row to put it on the watch list.</source><translation>Řádek přidáte do sledovaných hodnot pravým tlačítkem.</translation></message>
<message><source>Save…</source><translation>Uložit…</translation></message>
<message><source>Search</source><translation>Hledat</translation></message>
<message><source>Search by name, index or text</source><translation>Hledat podle názvu, indexu nebo textu</translation></message>
<message><source>Show a file beside it…</source><translation>Zobrazit vedle soubor…</translation></message>
<message><source>Show the axes and the watch list</source><translation>Zobrazit osy a sledované hodnoty</translation></message>
<message><source>Show the groups</source><translation>Zobrazit skupiny</translation></message>
<message><source>Show whole numbers in hex</source><translation>Zobrazit celá čísla šestnáctkově</translation></message>
<message><source>The files behind this list, their warnings, and export</source><translation>Zdrojové soubory tohoto seznamu, jejich varování a export</translation></message>
<message><source>without %1 settings that could not be read</source><translation>bez nastavení, která nešlo přečíst (%1)</translation></message>
</context>
<context><name>PathAxesForm</name>
<message><source>%1 mm</source><translation>%1 mm</translation></message>
<message><source>Acceleration limit</source><translation>Mez zrychlení</translation></message>
<message><source>Acceleration limit of %1</source><translation>Mez zrychlení osy %1</translation></message>
<message><source>None</source><translation>Žádné</translation></message>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Ratio</source><translation>Poměr</translation></message>
<message><source>Ratio of %1</source><translation>Poměr osy %1</translation></message>
<message><source>Servo</source><translation>Servo</translation></message>
<message><source>Servo of %1</source><translation>Servo osy %1</translation></message>
<message><source>Speed limit</source><translation>Mez rychlosti</translation></message>
<message><source>Speed limit of %1</source><translation>Mez rychlosti osy %1</translation></message>
<message><source>The increments that move the axis by a millimetre. A negative ratio reverses it.</source><translation>Počet inkrementů, který posune osu o milimetr. Záporný poměr obrátí její směr.</translation></message>
<message><source>The servo's own limit holds as well, if it is lower.</source><translation>Platí i vlastní mez serva, je-li nižší.</translation></message>
<message><source>none</source><translation>žádný</translation></message>
</context>
<context><name>PathView</name>
<message><source>Drag the end of arc %1. The next arc makes up for it; with Shift, all that follows moves along.</source><translation>Táhněte konec oblouku %1. Další oblouk změnu vyrovná; se Shift se posune vše, co následuje.</translation></message>
<message><source>Drag to change the radius of arc %1.</source><translation>Tažením změníte poloměr oblouku %1.</translation></message>
<message><source>The tables of the other axes need the same numbers.</source><translation>Tabulky ostatních os potřebují stejná čísla.</translation></message>
</context>
<context><name>PdoEditor</name>
<message><source>%1 bytes</source><translation>Bajtů: %1</translation></message>
<message><source>%1 is assigned</source><translation>%1 je přiřazeno</translation></message>
<message><source>%1 is on</source><translation>%1 je zapnuto</translation></message>
<message><source>%1 more: search for them.</source><translation>Další (%1): vyhledejte je.</translation></message>
<message><source>%1 of 64 bits</source><translation>%1 z 64 bitů</translation></message>
<message><source>Add</source><translation>Přidat</translation></message>
<message><source>At bit</source><translation>Bit</translation></message>
<message><source>Bits</source><translation>Bity</translation></message>
<message><source>COB-ID</source><translation>COB-ID</translation></message>
<message><source>Choose an entry above the last.</source><translation>Vyberte položku nad poslední.</translation></message>
<message><source>Choose an entry below the first.</source><translation>Vyberte položku pod první.</translation></message>
<message><source>Choose an entry.</source><translation>Vyberte položku.</translation></message>
<message><source>Choose an object.</source><translation>Vyberte objekt.</translation></message>
<message><source>Down</source><translation>Dolů</translation></message>
<message><source>Event</source><translation>Událost</translation></message>
<message><source>Inhibit</source><translation>Blokování</translation></message>
<message><source>Its entries are fixed.</source><translation>Jeho položky jsou pevné.</translation></message>
<message><source>Name</source><translation>Název</translation></message>
<message><source>Object</source><translation>Objekt</translation></message>
<message><source>Objects that fit this PDO</source><translation>Objekty vhodné pro toto PDO</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Search, or type 0x2001.1:16</source><translation>Hledejte, nebo zadejte 0x2001.1:16</translation></message>
<message><source>The drive does not show its entries.</source><translation>Pohon jeho položky neukazuje.</translation></message>
<message><source>The longest time between two of these PDOs. 0 is off.</source><translation>Nejdelší doba mezi dvěma těmito PDO. 0 je vypnuto.</translation></message>
<message><source>The shortest time between two of these PDOs, in steps of 0.1 ms.</source><translation>Nejkratší doba mezi dvěma těmito PDO, v krocích po 0.1 ms.</translation></message>
<message><source>The transmission type: 1 to 240 go by SYNC, 254 and 255 by events.</source><translation>Typ přenosu: 1 až 240 podle SYNC, 254 a 255 podle událostí.</translation></message>
<message><source>This PDO's entries are fixed.</source><translation>Položky tohoto PDO jsou pevné.</translation></message>
<message><source>Type</source><translation>Typ</translation></message>
<message><source>Up</source><translation>Nahoru</translation></message>
<message><source>it must be a multiple of %1, from 0 up and within range.</source><translation>musí to být násobek %1, od 0 výše a v rozsahu.</translation></message>
</context>
<context><name>PdoPage</name>
<message><source>%1, edited</source><translation>%1, upraveno</translation></message>
<message><source>Applied and read back. Store the drive's settings to keep it.</source><translation>Použito a zpětně přečteno. Chcete-li je zachovat, uložte nastavení pohonu.</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Apply the mapping?</source><translation>Použít mapování?</translation></message>
<message><source>Apply…</source><translation>Použít…</translation></message>
<message><source>Bits</source><translation>Bity</translation></message>
<message><source>Drop the edits</source><translation>Zahodit úpravy</translation></message>
<message><source>Nothing is edited.</source><translation>Nic není upraveno.</translation></message>
<message><source>PDO</source><translation>PDO</translation></message>
<message><source>Read again</source><translation>Znovu přečíst</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>Talking to the drive…</source><translation>Komunikace s pohonem…</translation></message>
<message><source>The PDO mapping has edits that are not applied.</source><translation>Mapování PDO má úpravy, které nebyly použity.</translation></message>
<message><source>The device shows no PDOs.</source><translation>Zařízení neukazuje žádná PDO.</translation></message>
<message><source>The node is made pre-operational and left so: all its PDOs pause until it is started again.</source><translation>Uzel přejde do stavu pre-operational a zůstane v něm: všechna jeho PDO se pozastaví, dokud nebude znovu spuštěn.</translation></message>
<message><source>This changes %1 in the drive's RAM. A controller that uses them must be changed to match.</source><translation>Tím se v RAM pohonu změní %1. Řídicí systém, který je používá, je nutné odpovídajícím způsobem upravit.</translation></message>
<message><source>assigned</source><translation>přiřazeno</translation></message>
<message><source>off</source><translation>vypnuto</translation></message>
</context>
<context><name>PlcPage</name>
<message><source>%1, observed</source><translation>%1, sledování</translation></message>
<message><source>A PLC is a shared library in C or C++, built with servodesk_plc.h. Load one.</source><translation>PLC je sdílená knihovna v C nebo C++, sestavená se servodesk_plc.h. Načtěte ji.</translation></message>
<message><source>Chooses the PLC's library, and checks it.</source><translation>Vybere knihovnu PLC a zkontroluje ji.</translation></message>
<message><source>Clear</source><translation>Vymazat</translation></message>
<message><source>Ends the PLC, ramps its axes down and clears its outputs, without latching Stop.</source><translation>Ukončí PLC, zastaví jeho osy po rampě a vynuluje jeho výstupy, aniž by Stop zůstal držet.</translation></message>
<message><source>It would command no axis. Take control of those that it is to move. Its outputs need one under control.</source><translation>Neovládalo by žádnou osu. Převezměte řízení os, kterými má pohybovat. Jeho výstupy vyžadují alespoň jednu osu pod řízením.</translation></message>
<message><source>Its axes</source><translation>Jeho osy</translation></message>
<message><source>Load a PLC</source><translation>Načíst PLC</translation></message>
<message><source>Load…</source><translation>Načíst…</translation></message>
<message><source>Log</source><translation>Výpis</translation></message>
<message><source>No PLC is running.</source><translation>Neběží žádné PLC.</translation></message>
<message><source>Reads the library afresh, clears TGM_Data and the outputs, disconnects every axis, and starts the programs.</source><translation>Znovu načte knihovnu, vynuluje TGM_Data a výstupy, odpojí všechny osy a spustí programy.</translation></message>
<message><source>Run</source><translation>Spustit</translation></message>
<message><source>Run native code?</source><translation>Spustit nativní kód?</translation></message>
<message><source>Shared libraries (*.so);;All files (*)</source><translation>Sdílené knihovny (*.so);;Všechny soubory (*)</translation></message>
<message><source>Stop PLC</source><translation>Zastavit PLC</translation></message>
<message><source>Stop the PLC first.</source><translation>Nejprve zastavte PLC.</translation></message>
<message><source>TGM.INI names this PLC:

%1

It is a program that can do all that you can on this computer, and it can enable and move the ticked axes. Run it only if you trust its source.</source><translation>TGM.INI uvádí toto PLC:

%1

Je to program, který může na tomto počítači dělat vše, co vy, a může označené osy zapnout a pohybovat jimi. Spusťte jej, jen pokud důvěřujete jeho původu.</translation></message>
<message><source>The PLC is ready to run.</source><translation>PLC je připraveno ke spuštění.</translation></message>
<message><source>The PLC is running, and commands no axis.</source><translation>PLC běží a neovládá žádnou osu.</translation></message>
<message><source>The PLC is running.</source><translation>PLC běží.</translation></message>
<message><source>The PLC is starting.</source><translation>PLC se spouští.</translation></message>
<message><source>The PLC is the only commander of the ticked axes, and can only read the others.</source><translation>Označené osy ovládá výhradně PLC; ostatní může jen číst.</translation></message>
<message><source>The PLC was not loaded</source><translation>PLC nebylo načteno</translation></message>
<message><source>The PLC was not started</source><translation>PLC nebylo spuštěno</translation></message>
<message><source>What the PLC prints, and what happens to it.</source><translation>Co PLC vypisuje a co se s ním děje.</translation></message>
</context>
<context><name>PlotPane</name>
<message><source>At line speed</source><translation>Při rychlosti linky</translation></message>
<message><source>Curves</source><translation>Křivky</translation></message>
<message><source>Drag sector %1</source><translation>Táhnout sektor %1</translation></message>
<message><source>Drag segment %1</source><translation>Táhnout segment %1</translation></message>
<message><source>In time</source><translation>V čase</translation></message>
<message><source>Per master unit</source><translation>Na jednotku masteru</translation></message>
<message><source>Show all of it (Home, or a double click)</source><translation>Zobrazit vše (Home nebo dvojklik)</translation></message>
<message><source>Show the acceleration</source><translation>Zobrazit zrychlení</translation></message>
<message><source>Show the jerk</source><translation>Zobrazit ryv</translation></message>
<message><source>Show the speed</source><translation>Zobrazit rychlost</translation></message>
<message><source>The curves appear with the first row that takes master travel.</source><translation>Křivky se objeví s prvním řádkem, který má dráhu masteru.</translation></message>
<message><source>The path of the arcs</source><translation>Dráha oblouků</translation></message>
<message><source>What the curves are drawn over</source><translation>V závislosti na čem se křivky kreslí</translation></message>
<message><source>XY path</source><translation>Dráha XY</translation></message>
<message><source>a</source><translation>a</translation></message>
<message><source>j</source><translation>j</translation></message>
<message><source>v</source><translation>v</translation></message>
</context>
<context><name>PointTableDialog</name>
<message><source>%1 points</source><translation>Bodů: %1</translation></message>
<message><source>As a CSV, or as a recipe that loads it.</source><translation>Jako CSV, nebo jako recepturu, která ji nahraje.</translation></message>
<message><source>CSV (*.csv);;Recipe (*.recipe)</source><translation>CSV (*.csv);;Receptura (*.recipe)</translation></message>
<message><source>Change the point table</source><translation>Změnit tabulku bodů</translation></message>
<message><source>Close</source><translation>Zavřít</translation></message>
<message><source>Master</source><translation>Master</translation></message>
<message><source>Point table for GEAR</source><translation>Tabulka bodů pro GEAR</translation></message>
<message><source>Points</source><translation>Body</translation></message>
<message><source>Save the point table</source><translation>Uložit tabulku bodů</translation></message>
<message><source>Saved.</source><translation>Uloženo.</translation></message>
<message><source>Save…</source><translation>Uložit…</translation></message>
<message><source>Slave</source><translation>Slave</translation></message>
<message><source>Table</source><translation>Tabulka</translation></message>
<message><source>inc/%1</source><translation>inc/%1</translation></message>
</context>
<context><name>PowerRow</name>
<message><source>&amp;Enable</source><translation>Z&amp;apnout</translation></message>
<message><source>Clear &amp;fault</source><translation>S&amp;mazat poruchu</translation></message>
<message><source>D&amp;isable</source><translation>V&amp;ypnout</translation></message>
<message><source>Release Sto&amp;p</source><translation>Uvolnit Sto&amp;p</translation></message>
<message><source>Stop is latched.</source><translation>Stop drží.</translation></message>
<message><source>The power stage is off.</source><translation>Výkonový stupeň je vypnutý.</translation></message>
<message><source>The power stage is on.</source><translation>Výkonový stupeň je zapnutý.</translation></message>
<message><source>There is no contact with the drive.</source><translation>S pohonem není spojení.</translation></message>
</context>
<context><name>PredictionPage</name>
<message><source> (simulated)</source><translation> (simulace)</translation></message>
<message><source>A test is still running.</source><translation>Stále probíhá test.</translation></message>
<message><source>Drawn for: %1. The verdict covers all runs in use, also with their resonances 10 % higher and lower.</source><translation>Vykresleno pro: %1. Hodnocení zahrnuje všechna používaná měření, i s rezonancemi o 10 % vyššími a nižšími.</translation></message>
<message><source>Gains (nothing is written or moved)</source><translation>Zesílení (bez zápisu a pohybu)</translation></message>
<message><source>Margins</source><translation>Bezpečnosti</translation></message>
<message><source>Move a gain to try it.</source><translation>Změňte zesílení a vyzkoušejte je.</translation></message>
<message><source>Normal</source><translation>Normální</translation></message>
<message><source>Of this loop alone, with no ramp or current limit</source><translation>Jen této smyčky, bez rampy a meze proudu</translation></message>
<message><source>Peak current</source><translation>Špičkový proud</translation></message>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Predicted</source><translation>Předpověď</translation></message>
<message><source>Predicted step</source><translation>Předpovězený skok</translation></message>
<message><source>Puts them on trial in RAM, measures, and keeps them or rolls back.</source><translation>Zapíše je na zkoušku do RAM, změří a ponechá je, nebo vrátí zpět.</translation></message>
<message><source>Searching for gains…</source><translation>Hledání zesílení…</translation></message>
<message><source>Shows the gains that the drive has.</source><translation>Zobrazí zesílení, která má pohon.</translation></message>
<message><source>Shows this proposal. Nothing is written.</source><translation>Zobrazí tento návrh. Nic se nezapisuje.</translation></message>
<message><source>Soft</source><translation>Měkké</translation></message>
<message><source>Speed</source><translation>Rychlost</translation></message>
<message><source>Step</source><translation>Skok</translation></message>
<message><source>Stiff</source><translation>Tuhé</translation></message>
<message><source>The drive's</source><translation>Z pohonu</translation></message>
<message><source>The position gain is zero.</source><translation>Polohové zesílení je nulové.</translation></message>
<message><source>These are the drive's gains.</source><translation>Toto jsou zesílení pohonu.</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>Try these gains</source><translation>Vyzkoušet zesílení</translation></message>
</context>
<context><name>PresetPanel</name>
<message><source>"%1" will be deleted from this computer.</source><translation>Předvolba „%1“ bude z tohoto počítače smazána.</translation></message>
<message><source>%1 (generic)</source><translation>%1 (obecná)</translation></message>
<message><source>Compare and apply…</source><translation>Porovnat a použít…</translation></message>
<message><source>Delete</source><translation>Smazat</translation></message>
<message><source>Delete the preset?</source><translation>Smazat předvolbu?</translation></message>
<message><source>Generic: a starting point that describes no real motor. Check it against your motor's data sheet.</source><translation>Obecná: výchozí bod, který nepopisuje žádný skutečný motor. Porovnejte ji s katalogovým listem svého motoru.</translation></message>
<message><source>Name for a preset of your own</source><translation>Název vaší vlastní předvolby</translation></message>
<message><source>Partial: %1 of its settings could not be read when it was saved.</source><translation>Neúplná: při ukládání nešlo přečíst některá nastavení (%1).</translation></message>
<message><source>Replace</source><translation>Nahradit</translation></message>
<message><source>Replace the preset?</source><translation>Nahradit předvolbu?</translation></message>
<message><source>Save the present settings</source><translation>Uložit současná nastavení</translation></message>
<message><source>The preset was not deleted</source><translation>Předvolba nebyla smazána</translation></message>
<message><source>The preset was not saved</source><translation>Předvolba nebyla uložena</translation></message>
<message><source>You already have a preset named "%1".</source><translation>Předvolbu s názvem „%1“ už máte.</translation></message>
<message><source>generic</source><translation>obecná</translation></message>
</context>
<context><name>ProblemPanel</name>
<message><source>Command for a terminal</source><translation>Příkaz pro terminál</translation></message>
<message><source>Copy</source><translation>Kopírovat</translation></message>
<message><source>Paste it into a terminal.</source><translation>Vložte jej do terminálu.</translation></message>
</context>
<context><name>ProjectActions</name>
<message><source>&amp;Connect…</source><translation>&amp;Připojit…</translation></message>
<message><source>&amp;New blank parameter set</source><translation>&amp;Nová prázdná sada parametrů</translation></message>
<message><source>&amp;Open…</source><translation>&amp;Otevřít…</translation></message>
<message><source>&amp;Save project</source><translation>&amp;Uložit projekt</translation></message>
<message><source>A window holds one project at a time.</source><translation>V okně může být vždy jen jeden projekt.</translation></message>
<message><source>All that ServoDesk opens (*.%1 *.%2 *.sdcap *.sdcam *.qcl *.csv *.tsv *.txt *.dat *.eds *.dcf *.xml *.recipe *.ini *.INI *.nc *.ngc *.gcode);;Device descriptions (*.eds *.dcf *.xml);;All files (*)</source><translation>Vše, co ServoDesk otevírá (*.%1 *.%2 *.sdcap *.sdcam *.qcl *.csv *.tsv *.txt *.dat *.eds *.dcf *.xml *.recipe *.ini *.INI *.nc *.ngc *.gcode);;Popisy zařízení (*.eds *.dcf *.xml);;Všechny soubory (*)</translation></message>
<message><source>C&amp;hange the connection…</source><translation>Změnit připo&amp;jení…</translation></message>
<message><source>C&amp;lose project</source><translation>&amp;Zavřít projekt</translation></message>
<message><source>CAMMING4</source><translation>CAMMING4</translation></message>
<message><source>CiA 402 drive</source><translation>Pohon CiA 402</translation></message>
<message><source>Close anyway</source><translation>Přesto zavřít</translation></message>
<message><source>Connect</source><translation>Připojit</translation></message>
<message><source>Ctrl+K</source><translation>Ctrl+K</translation></message>
<message><source>Ctrl+Shift+S</source><translation>Ctrl+Shift+S</translation></message>
<message><source>Ctrl+W</source><translation>Ctrl+W</translation></message>
<message><source>D&amp;isconnect</source><translation>O&amp;dpojit</translation></message>
<message><source>It cannot be opened</source><translation>Nelze otevřít</translation></message>
<message><source>Leave the bus</source><translation>Opustit sběrnici</translation></message>
<message><source>Leave the bus for virtual axes?</source><translation>Opustit sběrnici kvůli virtuálním osám?</translation></message>
<message><source>Offline work cannot start</source><translation>Práci offline nelze zahájit</translation></message>
<message><source>Open a project, a parameter file, a capture, a cam or a description</source><translation>Otevřít projekt, soubor parametrů, záznam, vačku nebo popis</translation></message>
<message><source>Open anyway</source><translation>Přesto otevřít</translation></message>
<message><source>Projects (*.%1)</source><translation>Projekty (*.%1)</translation></message>
<message><source>Save project &amp;as…</source><translation>Uložit projekt &amp;jako…</translation></message>
<message><source>Save the project</source><translation>Uložit projekt</translation></message>
<message><source>Scan an &amp;EtherCAT bus</source><translation>Prohledat sběrnici &amp;EtherCAT</translation></message>
<message><source>TGZ</source><translation>TGZ</translation></message>
<message><source>TGZ rigid</source><translation>TGZ tuhý</translation></message>
<message><source>TGZ springy</source><translation>TGZ pružný</translation></message>
<message><source>The motion core cannot be opened</source><translation>Pohybové jádro nelze otevřít</translation></message>
<message><source>The motion core is on one bus at a time. For virtual axes it must leave the EtherCAT bus "%1", whose slaves go to INIT.</source><translation>Pohybové jádro pracuje vždy jen s jednou sběrnicí. Kvůli virtuálním osám musí opustit sběrnici EtherCAT „%1“, jejíž slavy přejdou do INIT.</translation></message>
<message><source>The project was not saved</source><translation>Projekt nebyl uložen</translation></message>
<message><source>These axes are disconnected: %1. To move them instead, cancel and open the Motion workspace.</source><translation>Tyto osy se odpojí: %1. Chcete-li místo toho pohybovat jimi, zvolte Zrušit a otevřete prostor Pohyb.</translation></message>
<message><source>Try the de&amp;mo machine</source><translation>Vyzkoušet ukázkový &amp;stroj</translation></message>
<message><source>Try the mo&amp;tion core</source><translation>Vyzkoušet po&amp;hybové jádro</translation></message>
<message><source>machine</source><translation>stroj</translation></message>
</context>
<context><name>RamEditor</name>
<message><source>Nothing was written. %1</source><translation>Nic nebylo zapsáno. %1</translation></message>
<message><source>This may be a command</source><translation>Může jít o povel</translation></message>
<message><source>This setting can start motion</source><translation>Toto nastavení může spustit pohyb</translation></message>
<message><source>With %1 set to %2, the drive can move the axis by itself.</source><translation>Je-li %1 nastaveno na %2, může pohon sám pohnout osou.</translation></message>
<message><source>Write it</source><translation>Zapsat</translation></message>
<message><source>Writing %2 to %1 may act at once: it can switch an output or move an axis.</source><translation>Zápis %2 do %1 může působit okamžitě: může sepnout výstup nebo pohnout osou.</translation></message>
</context>
<context><name>RecipePage</name>
<message><source>Ends the recipe and ramps its axes down, without latching Stop.</source><translation>Ukončí recepturu a zastaví její osy po rampě, aniž by Stop zůstal držet.</translation></message>
<message><source>Errors to mend before it can run: %1.</source><translation>Počet chyb, které je nutné před spuštěním opravit: %1.</translation></message>
<message><source>Examples</source><translation>Příklady</translation></message>
<message><source>Incidents of the core</source><translation>Události jádra</translation></message>
<message><source>It needs axes that are not open: %1.</source><translation>Potřebuje osy, které nejsou otevřeny: %1.</translation></message>
<message><source>It needs axes that are not under control: %1.</source><translation>Potřebuje osy, které nejsou pod řízením: %1.</translation></message>
<message><source>No recipe is running.</source><translation>Neběží žádná receptura.</translation></message>
<message><source>None so far.</source><translation>Zatím žádné.</translation></message>
<message><source>One statement a line, such as Servo[0].Control = 0. Or pick an example.</source><translation>Jeden příkaz na řádek, např. Servo[0].Control = 0. Nebo vyberte příklad.</translation></message>
<message><source>Open a recipe</source><translation>Otevřít recepturu</translation></message>
<message><source>Open them and take control</source><translation>Otevřít je a převzít řízení</translation></message>
<message><source>Open…</source><translation>Otevřít…</translation></message>
<message><source>Printed</source><translation>Výpis</translation></message>
<message><source>Recipe</source><translation>Receptura</translation></message>
<message><source>Recipes (*.recipe *.txt);;All files (*)</source><translation>Receptury (*.recipe *.txt);;Všechny soubory (*)</translation></message>
<message><source>Recipes (*.recipe);;All files (*)</source><translation>Receptury (*.recipe);;Všechny soubory (*)</translation></message>
<message><source>Replace the recipe?</source><translation>Nahradit recepturu?</translation></message>
<message><source>Run</source><translation>Spustit</translation></message>
<message><source>Running, at line %1.</source><translation>Běží, na řádku %1.</translation></message>
<message><source>Running.</source><translation>Běží.</translation></message>
<message><source>Runs the recipe from its first line.</source><translation>Spustí recepturu od prvního řádku.</translation></message>
<message><source>Save the recipe</source><translation>Uložit recepturu</translation></message>
<message><source>Save…</source><translation>Uložit…</translation></message>
<message><source>Stop recipe</source><translation>Zastavit recepturu</translation></message>
<message><source>The present text is in no recipe file, and will be lost.</source><translation>Současný text není v žádném souboru receptury a bude ztracen.</translation></message>
<message><source>The recipe did not come to its end.</source><translation>Receptura nedoběhla do konce.</translation></message>
<message><source>The recipe has come to its end.</source><translation>Receptura doběhla do konce.</translation></message>
<message><source>The recipe has errors.</source><translation>Receptura má chyby.</translation></message>
<message><source>The recipe is being compiled.</source><translation>Receptura se překládá.</translation></message>
<message><source>The recipe is empty.</source><translation>Receptura je prázdná.</translation></message>
<message><source>The recipe is running.</source><translation>Receptura běží.</translation></message>
<message><source>The recipe is saved with the project.</source><translation>Receptura se ukládá s projektem.</translation></message>
<message><source>The recipe was not opened</source><translation>Receptura nebyla otevřena</translation></message>
<message><source>The recipe was not saved</source><translation>Receptura nebyla uložena</translation></message>
<message><source>What the recipe prints.</source><translation>Co receptura vypisuje.</translation></message>
<message><source>motion</source><translation>pohyb</translation></message>
</context>
<context><name>ReferenceDialog</name>
<message><source>Position</source><translation>Poloha</translation></message>
<message><source>Set</source><translation>Nastavit</translation></message>
<message><source>Set the reference of %1</source><translation>Nastavit referenci osy %1</translation></message>
<message><source>The present position is</source><translation>Současná poloha je</translation></message>
<message><source>The present position is now %1.</source><translation>Současná poloha je nyní %1.</translation></message>
<message><source>The shaft does not move. Absolute targets and the travel limits will count from the new reference.</source><translation>Hřídel se nepohne. Absolutní cíle a meze dráhy se budou počítat od nové reference.</translation></message>
</context>
<context><name>ReferenceMovePage</name>
<message><source>&amp;Repeat the move…</source><translation>&amp;Opakovat pohyb…</translation></message>
<message><source>Move</source><translation>Pojet</translation></message>
<message><source>Move axis %1 from where it stands?</source><translation>Pojet osou %1 z místa, kde stojí?</translation></message>
<message><source>Moving</source><translation>Probíhá pohyb</translation></message>
<message><source>Reference move</source><translation>Srovnávací pohyb</translation></message>
<message><source>Repeat the move that the backup keeps. The old drive's curves are dimmed under the spare's.</source><translation>Zopakujte pohyb uložený v záloze. Křivky starého pohonu jsou ztlumené pod křivkami náhradního.</translation></message>
<message><source>The backup has no reference move.</source><translation>Záloha nemá srovnávací pohyb.</translation></message>
<message><source>The record is gone.</source><translation>Záznam již neexistuje.</translation></message>
<message><source>These are the old drive's curves.</source><translation>Toto jsou křivky starého pohonu.</translation></message>
</context>
<context><name>ReferencePage</name>
<message><source>Absolute moves count from the reference point. Bring the axis there, switch the power stage off, and make the position zero. The shaft does not move.</source><translation>Absolutní pohyby se počítají od referenčního bodu. Najeďte na něj osou, vypněte výkonový stupeň a vynulujte polohu. Hřídel se nepohne.</translation></message>
<message><source>After switching on, the drive counts from the resolver's zero. To find the reference point again by a sensor on input 4, give task 1 the Homing function.</source><translation>Po zapnutí napájení počítá pohon od nuly resolveru. Chcete-li referenční bod znovu najít snímačem na vstupu 4, přiřaďte úloze 1 funkci Referování.</translation></message>
<message><source>Every absolute target, those of the tasks included, will count from here.</source><translation>Každý absolutní cíl, včetně cílů úloh, se bude počítat odsud.</translation></message>
<message><source>How it works</source><translation>Jak to funguje</translation></message>
<message><source>Make the present position zero?</source><translation>Nastavit současnou polohu jako nulu?</translation></message>
<message><source>Reference point</source><translation>Referenční bod</translation></message>
<message><source>Set the position to zero…</source><translation>Vynulovat polohu…</translation></message>
<message><source>Set to zero</source><translation>Vynulovat</translation></message>
<message><source>The present position is now the reference point.</source><translation>Současná poloha je nyní referenčním bodem.</translation></message>
</context>
<context><name>ReleasePage</name>
<message><source>&amp;Release the ticked, store and verify</source><translation>&amp;Uvolnit označená, uložit a ověřit</translation></message>
<message><source>Note</source><translation>Poznámka</translation></message>
<message><source>Nothing was held back.</source><translation>Nic nebylo zadrženo.</translation></message>
<message><source>Release</source><translation>Uvolnění</translation></message>
<message><source>Release the settings, with or without ticks.</source><translation>Uvolněte nastavení, ať už s označením, nebo bez něj.</translation></message>
<message><source>Setting</source><translation>Nastavení</translation></message>
<message><source>Sto&amp;re and verify again</source><translation>Znovu u&amp;ložit a ověřit</translation></message>
<message><source>The &amp;hardware enable is off</source><translation>&amp;Hardwarové povolení je vypnuto</translation></message>
<message><source>Value</source><translation>Hodnota</translation></message>
<message><source>With these settings the machine can move by itself once it is enabled. They are written, stored and verified, with whatever you set during the checks. If that takes a restart, the machine must home again.</source><translation>S těmito nastaveními se stroj po zapnutí může sám rozjet. Zapíší se, uloží a ověří spolu se vším, co jste nastavili při kontrolách. Pokud to vyžaduje restart, stroj se musí znovu zreferovat.</translation></message>
</context>
<context><name>ReplaceDialog</name>
<message><source>&amp;Back</source><translation>&amp;Zpět</translation></message>
<message><source>&amp;Next</source><translation>&amp;Další</translation></message>
<message><source>Cancel</source><translation>Zrušit</translation></message>
<message><source>Close</source><translation>Zavřít</translation></message>
<message><source>Replace a drive</source><translation>Výměna pohonu</translation></message>
<message><source>Working</source><translation>Pracuje se</translation></message>
</context>
<context><name>Report</name>
<message><source>ServoDesk %1 · %2 · page %3 of %4</source><translation>ServoDesk %1 · %2 · strana %3 z %4</translation></message>
</context>
<context><name>ReportPage</name>
<message><source>%1 commissioning</source><translation>%1 uvedení do provozu</translation></message>
<message><source>As a PDF file.</source><translation>Jako soubor PDF.</translation></message>
<message><source>Commissioned by</source><translation>Do provozu uvedl(a)</translation></message>
<message><source>Commissioning report</source><translation>Protokol o uvedení do provozu</translation></message>
<message><source>It holds the machine, the checklist, the parameters before and after, the margins, the plots and the trials. The project keeps what you type here.</source><translation>Obsahuje stroj, kontrolní seznam, parametry před laděním a po něm, bezpečnosti, grafy a zkoušky. Co sem napíšete, zůstane v projektu.</translation></message>
<message><source>Machine</source><translation>Stroj</translation></message>
<message><source>Notes</source><translation>Poznámky</translation></message>
<message><source>PDF document (*.pdf)</source><translation>Dokument PDF (*.pdf)</translation></message>
<message><source>Parameters before and after</source><translation>Parametry před a po</translation></message>
<message><source>Save the commissioning report</source><translation>Uložit protokol o uvedení do provozu</translation></message>
<message><source>Save the report…</source><translation>Uložit protokol…</translation></message>
<message><source>Saved %1.</source><translation>Uloženo: %1.</translation></message>
<message><source>The report was not saved</source><translation>Protokol nebyl uložen</translation></message>
</context>
<context><name>ResponsePage</name>
<message><source>%1 is deleted from the project, and cannot be brought back.</source><translation>%1 se smaže z projektu a nepůjde obnovit.</translation></message>
<message><source>, simulated</source><translation>, simulace</translation></message>
<message><source>A test is still running.</source><translation>Stále probíhá test.</translation></message>
<message><source>Deletes the chosen run.</source><translation>Smaže vybrané měření.</translation></message>
<message><source>For another load or place: proposals and predictions must then hold for all runs in use.</source><translation>Pro jinou zátěž nebo místo: návrhy a předpovědi pak musí platit pro všechna používaná měření.</translation></message>
<message><source>Forget</source><translation>Smazat</translation></message>
<message><source>Forget this run?</source><translation>Smazat toto měření?</translation></message>
<message><source>Forget…</source><translation>Smazat…</translation></message>
<message><source>Keep the earlier runs in use</source><translation>Dál používat dřívější měření</translation></message>
<message><source>Label</source><translation>Popisek</translation></message>
<message><source>Label of the run</source><translation>Popisek měření</translation></message>
<message><source>Label, such as "loaded, far end"</source><translation>Popisek, např. „se zátěží, na konci“</translation></message>
<message><source>Machine</source><translation>Stroj</translation></message>
<message><source>Margins</source><translation>Bezpečnosti</translation></message>
<message><source>Measure</source><translation>Změřit</translation></message>
<message><source>Measure to see the machine's inertia and resonances, and how far its loops are from oscillating.</source><translation>Měřením zjistíte moment setrvačnosti a rezonance stroje a jak daleko mají jeho smyčky k rozkmitání.</translation></message>
<message><source>Run</source><translation>Měření</translation></message>
<message><source>Runs (tick those to use)</source><translation>Měření (zaškrtněte používaná)</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>There is no run.</source><translation>Není žádné měření.</translation></message>
<message><source>This axis has no frequency response. Tune it by steps.</source><translation>Tato osa nemá frekvenční charakteristiku. Laďte ji pomocí skoků.</translation></message>
<message><source>Travels through the window with a multisine added to the current.</source><translation>Projede rozsah pojezdu s multisinusem přičteným k proudu.</translation></message>
<message><source>in use</source><translation>použito</translation></message>
<message><source>refused</source><translation>odmítnuto</translation></message>
<message><source>unused</source><translation>nepoužito</translation></message>
</context>
<context><name>RestoreOffer</name>
<message><source>Also write the values that can start motion (else they are held back)</source><translation>Zapsat i hodnoty, které mohou spustit pohyb (jinak budou zadrženy)</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Load parameters</source><translation>Načíst parametry</translation></message>
<message><source>New</source><translation>Nově</translation></message>
<message><source>Note</source><translation>Poznámka</translation></message>
<message><source>Nothing differs, so there is nothing to write.</source><translation>Nic se neliší, takže není co zapsat.</translation></message>
<message><source>Now</source><translation>Nyní</translation></message>
<message><source>Parameter file</source><translation>Soubor parametrů</translation></message>
<message><source>Read from %1, %2.</source><translation>Přečteno z %1, %2.</translation></message>
<message><source>Setting</source><translation>Nastavení</translation></message>
<message><source>The set is partial. Settings that it lacks, and that stay as they are: %1.</source><translation>Sada je neúplná. Počet nastavení, která v ní chybí a zůstanou beze změny: %1.</translation></message>
<message><source>These values are generic and describe no real motor. Check them against your motor's data sheet: wrong poles or a wrong alignment can make it run away.</source><translation>Tyto hodnoty jsou obecné a nepopisují žádný skutečný motor. Porovnejte je s katalogovým listem motoru: při chybném počtu pólů nebo sfázování se může nekontrolovaně rozběhnout.</translation></message>
<message><source>Write to the drive</source><translation>Zapsat do pohonu</translation></message>
</context>
<context><name>RestoreOutcome</name>
<message><source>Load parameters</source><translation>Načíst parametry</translation></message>
<message><source>Nothing was written</source><translation>Nic nebylo zapsáno</translation></message>
<message><source>Outcome</source><translation>Výsledek</translation></message>
<message><source>Reason</source><translation>Důvod</translation></message>
<message><source>Setting</source><translation>Nastavení</translation></message>
<message><source>The drive cannot be enabled until you resume the restore or roll it back, under "Replace a drive".</source><translation>Pohon nelze zapnout, dokud v dialogu „Výměna pohonu“ obnovení nedokončíte nebo je nevrátíte zpět.</translation></message>
<message><source>The new values are in RAM only, and this link cannot store them. Use the maker's program before the power goes off.</source><translation>Nové hodnoty jsou jen v RAM a toto spojení je neumí uložit. Před vypnutím napájení použijte program výrobce.</translation></message>
<message><source>The new values are in RAM only. Save to EEPROM to keep them.</source><translation>Nové hodnoty jsou jen v RAM. Chcete-li je zachovat, uložte je do EEPROM.</translation></message>
<message><source>The settings from before are in %1</source><translation>Předchozí nastavení jsou v %1</translation></message>
<message><source>Value</source><translation>Hodnota</translation></message>
<message><source>Writing the settings</source><translation>Zápis nastavení</translation></message>
</context>
<context><name>RestorePage</name>
<message><source>%1 settings stay as the drive has them, and the service record lists them as not restored.</source><translation>Tato nastavení (%1) zůstanou, jak je má pohon, a servisní záznam je uvede jako neobnovená.</translation></message>
<message><source>&amp;Discard the record…</source><translation>Za&amp;hodit záznam…</translation></message>
<message><source>&amp;Go on without them…</source><translation>Pokračovat &amp;bez nich…</translation></message>
<message><source>&amp;Look for it there</source><translation>H&amp;ledat jej tam</translation></message>
<message><source>&amp;Resume</source><translation>Doko&amp;nčit obnovení</translation></message>
<message><source>&amp;Take control and restore</source><translation>Převzít řízení a &amp;obnovit</translation></message>
<message><source>&amp;Verify</source><translation>Ověř&amp;it</translation></message>
<message><source>Go on</source><translation>Pokračovat</translation></message>
<message><source>Go on without them?</source><translation>Pokračovat bez nich?</translation></message>
<message><source>I have &amp;stored them</source><translation>Mám je &amp;uložena</translation></message>
<message><source>Is this the same drive?</source><translation>Je to tentýž pohon?</translation></message>
<message><source>It is the same</source><translation>Je to tentýž</translation></message>
<message><source>Not known</source><translation>Neznámo</translation></message>
<message><source>Not restored</source><translation>Neobnoveno</translation></message>
<message><source>Nothing has been written yet.</source><translation>Zatím nebylo nic zapsáno.</translation></message>
<message><source>Nothing is left to do.</source><translation>Nezbývá nic udělat.</translation></message>
<message><source>Outcome</source><translation>Výsledek</translation></message>
<message><source>R&amp;oll back…</source><translation>&amp;Vrátit zpět…</translation></message>
<message><source>Reason</source><translation>Důvod</translation></message>
<message><source>Restore</source><translation>Obnovení</translation></message>
<message><source>Roll back</source><translation>Vrátit zpět</translation></message>
<message><source>Roll back?</source><translation>Vrátit zpět?</translation></message>
<message><source>Setting</source><translation>Nastavení</translation></message>
<message><source>The checks follow once the drive is restored.</source><translation>Kontroly následují po obnovení pohonu.</translation></message>
<message><source>The drive gets back the settings that it had before the restore.</source><translation>Pohon dostane zpět nastavení, která měl před obnovením.</translation></message>
<message><source>The drive's new address</source><translation>Nová adresa pohonu</translation></message>
<message><source>The record was discarded.</source><translation>Záznam byl zahozen.</translation></message>
<message><source>The restore was rolled back.</source><translation>Obnovení bylo vráceno zpět.</translation></message>
<message><source>The settings are in RAM only.</source><translation>Nastavení jsou jen v RAM.</translation></message>
<message><source>The settings are written and read back, stored, and compared once more after a restart. Until then the drive cannot be enabled.</source><translation>Nastavení se zapíší, zpětně přečtou, uloží a po restartu ještě jednou porovnají. Do té doby nelze pohon zapnout.</translation></message>
<message><source>Value</source><translation>Hodnota</translation></message>
<message><source>Written</source><translation>Zapsáno</translation></message>
</context>
<context><name>RunBar</name>
<message><source>Both are under control.</source><translation>Obojí je pod řízením.</translation></message>
<message><source>Disable</source><translation>Vypnout</translation></message>
<message><source>Disable servo</source><translation>Vypnout servo</translation></message>
<message><source>Done</source><translation>Hotovo</translation></message>
<message><source>Enable servo</source><translation>Zapnout servo</translation></message>
<message><source>End</source><translation>Ukončit</translation></message>
<message><source>Ends the test, and leaves the axis at rest.</source><translation>Ukončí test a ponechá osu v klidu.</translation></message>
<message><source>It is enabled.</source><translation>Je zapnuto.</translation></message>
<message><source>No test is running.</source><translation>Neprobíhá žádný test.</translation></message>
<message><source>Take control of both</source><translation>Převzít řízení obou</translation></message>
<message><source>The load can fall</source><translation>Zátěž může spadnout</translation></message>
<message><source>The servo makes the motion, and its drive holds the settings.</source><translation>Pohyb vykonává servo a nastavení jsou v jeho pohonu.</translation></message>
<message><source>Trial gains are still in the drive. The last good ones will be written as soon as it answers, under control.</source><translation>V pohonu jsou stále zkušební zesílení. Poslední dobrá se zapíší, jakmile odpoví a bude pod řízením.</translation></message>
<message><source>Without torque, only its brake holds it.</source><translation>Bez momentu ji drží jen brzda.</translation></message>
</context>
<context><name>RunTable</name>
<message><source>Following error</source><translation>Poloh. odchylka</translation></message>
<message><source>From 10 to 90 % of the step</source><translation>Od 10 do 90 % skoku</translation></message>
<message><source>Gains</source><translation>Zesílení</translation></message>
<message><source>Overshoot</source><translation>Překmit</translation></message>
<message><source>Peak current</source><translation>Špičk. proud</translation></message>
<message><source>Remarks</source><translation>Poznámky</translation></message>
<message><source>Rise</source><translation>Náběh</translation></message>
<message><source>Run</source><translation>Měření</translation></message>
<message><source>Settling</source><translation>Ustálení</translation></message>
<message><source>Step</source><translation>Skok</translation></message>
<message><source>Tick a run to lay it over the chosen one.</source><translation>Zaškrtnutím měření jím překryjete vybrané.</translation></message>
<message><source>Until it stays within 2 % of the step</source><translation>Než zůstane v pásmu 2 % skoku</translation></message>
<message><source>Use its gains</source><translation>Použít jeho zesílení</translation></message>
<message><source>cut short</source><translation>přerušeno</translation></message>
<message><source>not reached</source><translation>nedosaženo</translation></message>
<message><source>rings</source><translation>zakmitává</translation></message>
<message><source>saturated</source><translation>saturace</translation></message>
<message><source>too noisy</source><translation>příliš šumu</translation></message>
</context>
<context><name>ScalesDialog</name>
<message><source>%1: %2</source><translation>%1: %2</translation></message>
<message><source>Automatic</source><translation>Automaticky</translation></message>
<message><source>Automatic, its own</source><translation>Automatické, vlastní</translation></message>
<message><source>Automatic, shared</source><translation>Automatické, společné</translation></message>
<message><source>Blue</source><translation>Modrá</translation></message>
<message><source>Bottom</source><translation>Dole</translation></message>
<message><source>Brown</source><translation>Hnědá</translation></message>
<message><source>Channel scales</source><translation>Měřítka kanálů</translation></message>
<message><source>Channels of one unit that share a scale can be compared directly.</source><translation>Kanály se stejnou jednotkou a společným měřítkem lze přímo porovnávat.</translation></message>
<message><source>Channels with the same number share a lane.</source><translation>Kanály se stejným číslem sdílejí pruh.</translation></message>
<message><source>Colour</source><translation>Barva</translation></message>
<message><source>Cyan</source><translation>Azurová</translation></message>
<message><source>Fixed</source><translation>Pevné</translation></message>
<message><source>Green</source><translation>Zelená</translation></message>
<message><source>Grey</source><translation>Šedá</translation></message>
<message><source>Lane</source><translation>Pruh</translation></message>
<message><source>Lime</source><translation>Limetková</translation></message>
<message><source>Magenta</source><translation>Purpurová</translation></message>
<message><source>Orange</source><translation>Oranžová</translation></message>
<message><source>Red</source><translation>Červená</translation></message>
<message><source>Scale</source><translation>Měřítko</translation></message>
<message><source>Scales, lanes and colours</source><translation>Měřítka, pruhy a barvy</translation></message>
<message><source>Show %1</source><translation>Zobrazit %1</translation></message>
<message><source>Shown</source><translation>Zobrazen</translation></message>
<message><source>The top must be above the bottom.</source><translation>Horní mez musí být nad dolní.</translation></message>
<message><source>This range is too narrow or too wide to draw.</source><translation>Tento rozsah je pro vykreslení příliš úzký nebo široký.</translation></message>
<message><source>Top</source><translation>Nahoře</translation></message>
<message><source>Violet</source><translation>Fialová</translation></message>
<message><source>Yellow</source><translation>Žlutá</translation></message>
</context>
<context><name>ScopePanel</name>
<message><source>%1 Hz</source><translation>%1 Hz</translation></message>
<message><source>%1 as a number</source><translation>%1 jako číslo</translation></message>
<message><source>%1 to %2</source><translation>%1 až %2</translation></message>
<message><source>%1 was not opened</source><translation>Neotevřeno: %1</translation></message>
<message><source>%1 was not saved</source><translation>Neuloženo: %1</translation></message>
<message><source>&amp;All samples as CSV…</source><translation>&amp;Všechny vzorky jako CSV…</translation></message>
<message><source>&amp;Copy the picture</source><translation>&amp;Kopírovat obrázek</translation></message>
<message><source>&amp;Delete</source><translation>&amp;Smazat</translation></message>
<message><source>&amp;Name</source><translation>&amp;Název</translation></message>
<message><source>&amp;Open the clipboard's table</source><translation>&amp;Otevřít tabulku ze schránky</translation></message>
<message><source>&amp;Overview strip</source><translation>&amp;Přehledový pás</translation></message>
<message><source>&amp;Save these as a set…</source><translation>&amp;Uložit tyto jako sadu…</translation></message>
<message><source>&amp;Zoom to the cursors</source><translation>Přiblížit na &amp;kurzory</translation></message>
<message><source>Add any parameter or bit of any device</source><translation>Přidat libovolný parametr nebo bit libovolného zařízení</translation></message>
<message><source>Add channels</source><translation>Přidat kanály</translation></message>
<message><source>Analysis</source><translation>Analýza</translation></message>
<message><source>Analysis: the cursors' table, the spectrum and XY plots</source><translation>Analýza: tabulka kurzorů, spektrum a grafy XY</translation></message>
<message><source>CSV table (*.csv)</source><translation>Tabulka CSV (*.csv)</translation></message>
<message><source>Calculating the math channels…</source><translation>Výpočet matematických kanálů…</translation></message>
<message><source>Capture (*.sdcap)</source><translation>Záznam (*.sdcap)</translation></message>
<message><source>Capture (*.sdcap);;CSV table (*.csv)</source><translation>Záznam (*.sdcap);;Tabulka CSV (*.csv)</translation></message>
<message><source>Captures</source><translation>Záznamy</translation></message>
<message><source>Captures and tables (*.sdcap *.csv *.tsv *.txt);;All files (*)</source><translation>Záznamy a tabulky (*.sdcap *.csv *.tsv *.txt);;Všechny soubory (*)</translation></message>
<message><source>Captures: earlier ones, faults and files, to show or to overlay</source><translation>Záznamy: dřívější, poruchy a soubory, k zobrazení nebo překrytí</translation></message>
<message><source>Capturing a test</source><translation>Záznam testu</translation></message>
<message><source>Channel sets</source><translation>Sady kanálů</translation></message>
<message><source>Channel sets: the channels, the trigger and the scales, by name</source><translation>Sady kanálů: kanály, spoušť a měřítka pod jedním názvem</translation></message>
<message><source>Check signals in the list at the left, or drag them here from Parameters.</source><translation>Zaškrtněte signály v seznamu vlevo, nebo je sem přetáhněte z Parametrů.</translation></message>
<message><source>Check the signals that you want to see in the list at the left.</source><translation>V seznamu vlevo zaškrtněte signály, které chcete vidět.</translation></message>
<message><source>Clipboard</source><translation>Schránka</translation></message>
<message><source>Connect a drive to see its signals here, or open a capture or a CSV file.</source><translation>Připojte pohon a uvidíte zde jeho signály, nebo otevřete záznam či soubor CSV.</translation></message>
<message><source>Copied the picture</source><translation>Obrázek zkopírován</translation></message>
<message><source>Copied the table</source><translation>Tabulka zkopírována</translation></message>
<message><source>Copy the &amp;table between the cursors</source><translation>Kopírovat &amp;tabulku mezi kurzory</translation></message>
<message><source>Copy the &amp;table in view</source><translation>Kopírovat &amp;tabulku zobrazené části</translation></message>
<message><source>Copying…</source><translation>Kopírování…</translation></message>
<message><source>Delete</source><translation>Smazat</translation></message>
<message><source>Delete the channel set?</source><translation>Smazat sadu kanálů?</translation></message>
<message><source>Downloading</source><translation>Stahování</translation></message>
<message><source>Drive</source><translation>Pohon</translation></message>
<message><source>Export the picture</source><translation>Exportovat obrázek</translation></message>
<message><source>Export the samples</source><translation>Exportovat vzorky</translation></message>
<message><source>Exporting %1…</source><translation>Exportuje se %1…</translation></message>
<message><source>In the drive</source><translation>V pohonu</translation></message>
<message><source>Math</source><translation>Výpočty</translation></message>
<message><source>Math channels: expressions, derivatives, integrals and filters</source><translation>Matematické kanály: výrazy, derivace, integrály a filtry</translation></message>
<message><source>No samples are coming: the link is down. The capture goes on when it is back.</source><translation>Nepřicházejí žádné vzorky: spojení je přerušeno. Záznam bude pokračovat po jeho obnovení.</translation></message>
<message><source>Not capturing</source><translation>Nezaznamenává se</translation></message>
<message><source>Notes</source><translation>Poznámky</translation></message>
<message><source>Notes on this capture</source><translation>Poznámky k tomuto záznamu</translation></message>
<message><source>Open a capture</source><translation>Otevřít záznam</translation></message>
<message><source>Opening %1…</source><translation>Otevírá se %1…</translation></message>
<message><source>PNG picture (*.png)</source><translation>Obrázek PNG (*.png)</translation></message>
<message><source>Parameters</source><translation>Parametry</translation></message>
<message><source>Parameters at the time of the capture, and how an overlay's differ</source><translation>Parametry v době záznamu a čím se liší u překryvného záznamu</translation></message>
<message><source>Picture as &amp;PNG…</source><translation>Obrázek jako &amp;PNG…</translation></message>
<message><source>Picture as &amp;SVG…</source><translation>Obrázek jako &amp;SVG…</translation></message>
<message><source>Press Run to watch the checked signals. Test motions are captured here too.</source><translation>Stiskem Spustit začnete sledovat zaškrtnuté signály. Zaznamenávají se zde i testovací pohyby.</translation></message>
<message><source>Reading the clipboard…</source><translation>Čtení schránky…</translation></message>
<message><source>Record to disk</source><translation>Zaznamenávat na disk</translation></message>
<message><source>Recording</source><translation>Nahrávání</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Remove &amp;all</source><translation>Odebrat &amp;vše</translation></message>
<message><source>Remove a capture that is not saved?</source><translation>Odebrat neuložený záznam?</translation></message>
<message><source>Remove and run</source><translation>Odebrat a spustit</translation></message>
<message><source>Replace</source><translation>Nahradit</translation></message>
<message><source>Replace the channel set?</source><translation>Nahradit sadu kanálů?</translation></message>
<message><source>Rolling</source><translation>Průběžně</translation></message>
<message><source>SVG drawing (*.svg)</source><translation>Kresba SVG (*.svg)</translation></message>
<message><source>Samples &amp;between the cursors as CSV…</source><translation>Vzorky &amp;mezi kurzory jako CSV…</translation></message>
<message><source>Save</source><translation>Uložit</translation></message>
<message><source>Save the capture</source><translation>Uložit záznam</translation></message>
<message><source>Save the channel set</source><translation>Uložit sadu kanálů</translation></message>
<message><source>Saved %1</source><translation>Uloženo: %1</translation></message>
<message><source>Saving %1…</source><translation>Ukládá se %1…</translation></message>
<message><source>Search, or enter a name</source><translation>Hledat či zadat název</translation></message>
<message><source>The capture was not opened</source><translation>Záznam nebyl otevřen</translation></message>
<message><source>The captures that are not saved fill the memory</source><translation>Neuložené záznamy zaplnily paměť</translation></message>
<message><source>The channel sets cannot be read</source><translation>Sady kanálů nelze přečíst</translation></message>
<message><source>The clipboard holds no table of samples</source><translation>Ve schránce není tabulka vzorků</translation></message>
<message><source>The drive records by itself. The traces appear after the download.</source><translation>Pohon zaznamenává sám. Průběhy se objeví po stažení.</translation></message>
<message><source>The math channels are not ready</source><translation>Matematické kanály nejsou připraveny</translation></message>
<message><source>There is already one called "%1".</source><translation>Sada s názvem „%1“ už existuje.</translation></message>
<message><source>This capture holds no samples.</source><translation>Tento záznam neobsahuje žádné vzorky.</translation></message>
<message><source>To run, "%1" and those before it must go, %2 in all. You can also cancel, and save them under Captures.</source><translation>Před spuštěním je nutné odebrat „%1“ a starší záznamy, celkem %2. Můžete také akci zrušit a uložit je v panelu Záznamy.</translation></message>
<message><source>Try again when they have been calculated.</source><translation>Zkuste to znovu, až budou vypočítány.</translation></message>
<message><source>Waiting for the first samples…</source><translation>Čekání na první vzorky…</translation></message>
<message><source>Waiting for the trigger. Force triggers now.</source><translation>Čekání na spoušť. Vynutit ji spustí hned.</translation></message>
<message><source>Your notes on this capture. Save writes them into its file.</source><translation>Vaše poznámky k tomuto záznamu. Uložit je zapíše do jeho souboru.</translation></message>
<message><source>not saved</source><translation>neuloženo</translation></message>
</context>
<context><name>ScopeStatusLine</name>
<message><source>Cancel</source><translation>Zrušit</translation></message>
<message><source>Give this up</source><translation>Přerušit tuto akci</translation></message>
<message><source>Simulated</source><translation>Simulace</translation></message>
<message><source>These samples come from a simulated drive.</source><translation>Tyto vzorky pocházejí ze simulovaného pohonu.</translation></message>
</context>
<context><name>ScopeToolbar</name>
<message><source>%1 min</source><translation>%1 min</translation></message>
<message><source>%1 ms</source><translation>%1 ms</translation></message>
<message><source>%1 s</source><translation>%1 s</translation></message>
<message><source>Back to the latest</source><translation>Zpět na poslední</translation></message>
<message><source>Back to the latest capture</source><translation>Zpět na poslední záznam</translation></message>
<message><source>Cursors</source><translation>Kurzory</translation></message>
<message><source>Cursors (C). A left click sets A, and a right click B.</source><translation>Kurzory (C). Levé tlačítko nastaví A, pravé B.</translation></message>
<message><source>Each channel's scale, lane and colour</source><translation>Měřítko, pruh a barva každého kanálu</translation></message>
<message><source>Export</source><translation>Export</translation></message>
<message><source>Export to CSV, PNG, SVG or the clipboard</source><translation>Exportovat do CSV, PNG, SVG nebo do schránky</translation></message>
<message><source>Fit</source><translation>Vše</translation></message>
<message><source>Fit: show the whole capture (Home).
The wheel zooms and a drag pans. Drag with the right button or with Shift to zoom to a box.</source><translation>Vše: zobrazit celý záznam (Home).
Kolečko přibližuje, tažení posouvá. Tažením pravým tlačítkem nebo se Shift přiblížíte obdélník.</translation></message>
<message><source>Follow</source><translation>Sledovat</translation></message>
<message><source>Follow: keep the newest samples in view (End)</source><translation>Sledovat: držet v zobrazení nejnovější vzorky (End)</translation></message>
<message><source>Force</source><translation>Vynutit</translation></message>
<message><source>Force: trigger now</source><translation>Vynutit: spustit hned</translation></message>
<message><source>In drive</source><translation>V pohonu</translation></message>
<message><source>Lanes</source><translation>Pruhy</translation></message>
<message><source>Lanes and the overview strip</source><translation>Pruhy a přehledový pás</translation></message>
<message><source>Mode
Roll: one capture that grows.
Auto: triggered, or untriggered if no trigger comes.
Normal: a capture for every trigger.
Single: the first trigger only.</source><translation>Režim
Průběžně: jeden záznam, který roste.
Auto: se spouští, nebo bez ní, pokud nepřijde.
Normální: záznam při každé spoušti.
Jednorázově: jen první spoušť.</translation></message>
<message><source>Open</source><translation>Otevřít</translation></message>
<message><source>Open a capture or a CSV file</source><translation>Otevřít záznam nebo soubor CSV</translation></message>
<message><source>Pause</source><translation>Pauza</translation></message>
<message><source>Previous</source><translation>Předchozí</translation></message>
<message><source>Record in the drive, on its own clock, then download</source><translation>Zaznamenat v pohonu podle jeho hodin a pak stáhnout</translation></message>
<message><source>Record length
Of a triggered capture, and of one in the drive.</source><translation>Délka záznamu
Pro záznam se spouští a pro záznam v pohonu.</translation></message>
<message><source>Record to disk, for as long as there is room</source><translation>Zaznamenávat na disk, dokud je místo</translation></message>
<message><source>Run</source><translation>Spustit</translation></message>
<message><source>Save</source><translation>Uložit</translation></message>
<message><source>Save the capture, with its notes and the drives' parameters</source><translation>Uložit záznam s poznámkami a parametry pohonů</translation></message>
<message><source>Scales…</source><translation>Měřítka…</translation></message>
<message><source>Set a trigger</source><translation>Nastavit spoušť</translation></message>
<message><source>Show the motion before this one, dimmed, to compare with</source><translation>Zobrazit ztlumeně předchozí pohyb pro porovnání</translation></message>
<message><source>Start or end capturing. It only reads, and moves no axis.</source><translation>Spustit nebo ukončit záznam. Pouze čte a žádnou osou nepohne.</translation></message>
<message><source>To disk…</source><translation>Na disk…</translation></message>
<message><source>Trigger: %1</source><translation>Spoušť: %1</translation></message>
<message><source>Trigger…</source><translation>Spoušť…</translation></message>
<message><source>Zoom back</source><translation>Předchozí výřez</translation></message>
<message><source>Zoom back (Alt+Left)</source><translation>Předchozí výřez (Alt+Left)</translation></message>
<message><source>Zoom forward</source><translation>Další výřez</translation></message>
<message><source>Zoom forward (Alt+Right)</source><translation>Další výřez (Alt+Right)</translation></message>
</context>
<context><name>ScopeView</name>
<message><source>A click sets cursor A, and a right click B. Ctrl+Left and Ctrl+Right step by one sample.</source><translation>Kliknutí nastaví kurzor A, pravé tlačítko B. Ctrl+Left a Ctrl+Right posouvají o jeden vzorek.</translation></message>
<message><source>Oscilloscope plot</source><translation>Graf osciloskopu</translation></message>
<message><source>The wheel zooms this scale, a drag moves it, and a double click resets it.</source><translation>Kolečko tuto stupnici přibližuje, tažení ji posouvá a dvojklik ji obnoví.</translation></message>
<message><source>The whole capture. Drag the frame, or mark a part with the right button.</source><translation>Celý záznam. Táhněte rámeček, nebo označte část pravým tlačítkem.</translation></message>
<message><source>Trigger: %1</source><translation>Spoušť: %1</translation></message>
</context>
<context><name>SectorModel</name>
<message><source>"%1" is not in the list.</source><translation>„%1“ není v seznamu.</translation></message>
<message><source>%1, from %2 to %3.</source><translation>%1, od %2 do %3.</translation></message>
<message><source>%1. The device writes it.</source><translation>%1. Zapisuje zařízení.</translation></message>
<message><source>Change %1 of row %2</source><translation>Změnit %1 v řádku %2</translation></message>
<message><source>Code %1 does not use %2.</source><translation>Kód %1 nepoužívá %2.</translation></message>
<message><source>Exit
ratio</source><translation>Výst.
poměr</translation></message>
<message><source>Row</source><translation>Řád.</translation></message>
<message><source>Sector</source><translation>Sektor</translation></message>
<message><source>The slave's speed over the master's at the end of the row, on its first pass.</source><translation>Poměr rychlosti slavu k rychlosti masteru na konci řádku při jeho prvním průchodu.</translation></message>
<message><source>Type a code's number or a word of its name, or press Enter for the list.</source><translation>Napište číslo kódu nebo slovo z jeho názvu, případně stiskem Enter otevřete seznam.</translation></message>
</context>
<context><name>SectorTable</name>
<message><source>&amp;Copy</source><translation>&amp;Kopírovat</translation></message>
<message><source>&amp;Insert rows above</source><translation>Vložit řádky &amp;nad</translation></message>
<message><source>&amp;Remove the rows</source><translation>&amp;Odebrat řádky</translation></message>
<message><source>Alt+Down</source><translation>Alt+Down</translation></message>
<message><source>Alt+Up</source><translation>Alt+Up</translation></message>
<message><source>Change the ramps' shape</source><translation>Změnit tvar ramp</translation></message>
<message><source>Cl&amp;ear the cells</source><translation>Vy&amp;mazat buňky</translation></message>
<message><source>Clear cells</source><translation>Vymazat buňky</translation></message>
<message><source>Ctrl+Del</source><translation>Ctrl+Del</translation></message>
<message><source>Ctrl+E</source><translation>Ctrl+E</translation></message>
<message><source>Cu&amp;t</source><translation>Vy&amp;jmout</translation></message>
<message><source>D&amp;uplicate the rows</source><translation>&amp;Duplikovat řádky</translation></message>
<message><source>Del</source><translation>Del</translation></message>
<message><source>Duplicate rows</source><translation>Duplikovat řádky</translation></message>
<message><source>Ins</source><translation>Ins</translation></message>
<message><source>Insert rows</source><translation>Vložit řádky</translation></message>
<message><source>Move rows</source><translation>Přesunout řádky</translation></message>
<message><source>Move the rows dow&amp;n</source><translation>Posunout řádky do&amp;lů</translation></message>
<message><source>Move the rows u&amp;p</source><translation>Posunout řádky na&amp;horu</translation></message>
<message><source>None of the selected rows has a code with both shapes of ramp.</source><translation>Žádný z vybraných řádků nemá kód s oběma tvary rampy.</translation></message>
<message><source>P&amp;aste</source><translation>&amp;Vložit</translation></message>
<message><source>Paste</source><translation>Vložit</translation></message>
<message><source>Remove rows</source><translation>Odebrat řádky</translation></message>
<message><source>Sectors</source><translation>Sektory</translation></message>
<message><source>Shift+Alt+Down</source><translation>Shift+Alt+Down</translation></message>
<message><source>Switch between &amp;linear and cycloidal ramps</source><translation>Přepnout lineární a &amp;cykloidní rampy</translation></message>
</context>
<context><name>SegmentModel</name>
<message><source>Edit segment %1</source><translation>Upravit segment %1</translation></message>
<message><source>End ratio</source><translation>Konc. poměr</translation></message>
<message><source>Master, %1</source><translation>Master, %1</translation></message>
<message><source>Segment</source><translation>Segment</translation></message>
<message><source>Segment %1: %2</source><translation>Segment %1: %2</translation></message>
<message><source>Slave, %1</source><translation>Slave, %1</translation></message>
<message><source>The slave's speed over the master's. You set it where two transitions meet.</source><translation>Poměr rychlosti slavu k rychlosti masteru. Zadává se tam, kde se stýkají dva přechody.</translation></message>
</context>
<context><name>ServiceRecordPage</name>
<message><source>&amp;Save the new backup…</source><translation>&amp;Uložit novou zálohu…</translation></message>
<message><source>&amp;Technician</source><translation>&amp;Technik</translation></message>
<message><source>N&amp;ote</source><translation>&amp;Poznámka</translation></message>
<message><source>Save a backup of the new drive. The record of this replacement goes beside it.</source><translation>Uložte zálohu nového pohonu. Záznam o této výměně se uloží vedle ní.</translation></message>
<message><source>Save the new backup</source><translation>Uložit novou zálohu</translation></message>
<message><source>Service record</source><translation>Servisní záznam</translation></message>
<message><source>The replacement is finished. Its record is in %1</source><translation>Výměna je dokončena. Její záznam je v %1</translation></message>
<message><source>the one last saved</source><translation>naposledy uložená</translation></message>
</context>
<context><name>ServoModePage</name>
<message><source>Basic parameters</source><translation>Základní parametry</translation></message>
<message><source>DI4 to DI8 trigger tasks:</source><translation>DI4 až DI8 spouštějí úlohy:</translation></message>
<message><source>Digital inputs</source><translation>Digitální vstupy</translation></message>
<message><source>Digital outputs</source><translation>Digitální výstupy</translation></message>
<message><source>Drive</source><translation>Pohon</translation></message>
<message><source>Hardware set-up</source><translation>Nastavení hardwaru</translation></message>
<message><source>Servo mode</source><translation>Režim serva</translation></message>
</context>
<context><name>SettingsPane</name>
<message><source>%1 holds none of these parameters, so it cannot be compared.</source><translation>%1 neobsahuje žádný z těchto parametrů, proto nelze porovnat.</translation></message>
<message><source>%1 parameters at the time of the capture</source><translation>Parametry v době záznamu: %1</translation></message>
<message><source>%1. Not compared, as a capture lacks them: %2</source><translation>%1. Neporovnáno, protože v některém záznamu chybí: %2</translation></message>
<message><source>Differences: %1 of %2 parameters</source><translation>Odlišné parametry: %1 z %2</translation></message>
<message><source>No capture is shown.</source><translation>Není zobrazen žádný záznam.</translation></message>
<message><source>Only differences</source><translation>Jen rozdíly</translation></message>
<message><source>Parameter</source><translation>Parametr</translation></message>
<message><source>Parameters at the time of the capture</source><translation>Parametry v době záznamu</translation></message>
<message><source>Search parameters</source><translation>Hledat parametry</translation></message>
<message><source>Shown</source><translation>Zobrazený</translation></message>
<message><source>This capture holds no parameters.</source><translation>Tento záznam neobsahuje parametry.</translation></message>
</context>
<context><name>SettingsTableText</name>
<message><source>"Before" is a gain as it was at the first test, and any other setting as it was first read since the drive was opened.</source><translation>„Před“ je u zesílení hodnota při prvním testu, u ostatních nastavení hodnota poprvé přečtená po otevření pohonu.</translation></message>
<message><source>After</source><translation>Po</translation></message>
<message><source>Before</source><translation>Před</translation></message>
<message><source>EEPROM not read</source><translation>EEPROM nepřečtena</translation></message>
<message><source>Parameter</source><translation>Parametr</translation></message>
<message><source>State</source><translation>Stav</translation></message>
<message><source>changed</source><translation>změněno</translation></message>
<message><source>in RAM only</source><translation>jen v RAM</translation></message>
<message><source>not read</source><translation>nepřečteno</translation></message>
<message><source>stale</source><translation>neaktuální</translation></message>
<message><source>stored</source><translation>uloženo</translation></message>
</context>
<context><name>SetupWorkspace</name>
<message><source>Address map</source><translation>Mapa adres</translation></message>
<message><source>Monitor</source><translation>Monitor</translation></message>
<message><source>Motor</source><translation>Motor</translation></message>
<message><source>Reference</source><translation>Reference</translation></message>
<message><source>Regulator</source><translation>Regulátor</translation></message>
<message><source>Servo mode</source><translation>Režim serva</translation></message>
<message><source>Simulator</source><translation>Simulátor</translation></message>
<message><source>Tasks</source><translation>Úlohy</translation></message>
<message><source>Testing</source><translation>Testování</translation></message>
</context>
<context><name>Sidebar</name>
<message><source>Description</source><translation>Popis</translation></message>
<message><source>Devices and axes</source><translation>Zařízení a osy</translation></message>
<message><source>EtherCAT, %1</source><translation>EtherCAT, %1</translation></message>
<message><source>Firmware %1</source><translation>Firmware %1</translation></message>
<message><source>In control</source><translation>Pod řízením</translation></message>
<message><source>Machine</source><translation>Stroj</translation></message>
<message><source>Motion core</source><translation>Pohybové jádro</translation></message>
<message><source>Observe</source><translation>Sledování</translation></message>
<message><source>Workspace</source><translation>Pracovní prostor</translation></message>
</context>
<context><name>SignalChooser</name>
<message><source>%1 of %2 channels.</source><translation>Kanály: %1 z %2.</translation></message>
<message><source>All devices</source><translation>Všechna zařízení</translation></message>
<message><source>Choose a signal</source><translation>Výběr signálu</translation></message>
<message><source>Choose the channels</source><translation>Výběr kanálů</translation></message>
<message><source>Device</source><translation>Zařízení</translation></message>
<message><source>Name</source><translation>Název</translation></message>
<message><source>Nothing matches.</source><translation>Nic neodpovídá.</translation></message>
<message><source>Open a word to see its bits.</source><translation>Rozbalením slova zobrazíte jeho bity.</translation></message>
<message><source>Search parameters and bits, or type an address</source><translation>Hledejte parametry a bity, nebo zadejte adresu</translation></message>
<message><source>Signal</source><translation>Signál</translation></message>
<message><source>Signals</source><translation>Signály</translation></message>
<message><source>There are more: search, or choose a device.</source><translation>Je jich více: hledejte, nebo vyberte zařízení.</translation></message>
<message><source>Unit</source><translation>Jedn.</translation></message>
</context>
<context><name>SignalDrag</name>
<message><source>%1 signals</source><translation>Signálů: %1</translation></message>
<message><source>Ctrl+Shift+B</source><translation>Ctrl+Shift+B</translation></message>
<message><source>Ctrl+Shift+O</source><translation>Ctrl+Shift+O</translation></message>
<message><source>Show a &amp;bit in the oscilloscope…</source><translation>Zobrazit &amp;bit v osciloskopu…</translation></message>
<message><source>Show in the o&amp;scilloscope</source><translation>Zobrazit v os&amp;ciloskopu</translation></message>
</context>
<context><name>SimulatorPage</name>
<message><source>A fault cannot be cleared while its cause is ticked here.</source><translation>Poruchu nelze smazat, dokud je zde zaškrtnuta její příčina.</translation></message>
<message><source>Injected faults</source><translation>Vyvolané poruchy</translation></message>
<message><source>Input switches</source><translation>Spínače vstupů</translation></message>
<message><source>Limit switches and reference sensor</source><translation>Koncové spínače a referenční snímač</translation></message>
<message><source>Load</source><translation>Zátěž</translation></message>
<message><source>Signals and supply</source><translation>Signály a napájení</translation></message>
<message><source>This page sets the world around the simulated drive, so it also works in Observe.</source><translation>Tato stránka nastavuje okolí simulovaného pohonu, proto funguje i v režimu Sledování.</translation></message>
</context>
<context><name>SlaveDetails</name>
<message><source>A TGZ's C-ID. TGM.INI calls it Node.</source><translation>C-ID pohonu TGZ. V TGM.INI se nazývá Node.</translation></message>
<message><source>AL code %1</source><translation>Kód AL %1</translation></message>
<message><source>Alias</source><translation>Alias</translation></message>
<message><source>Bad frames</source><translation>Vadné rámce</translation></message>
<message><source>Clock deviation</source><translation>Odchylka hodin</translation></message>
<message><source>Link</source><translation>Spojení</translation></message>
<message><source>Links lost</source><translation>Ztráty spojení</translation></message>
<message><source>Passed on</source><translation>Předané</translation></message>
<message><source>Plugged into</source><translation>Zapojen do</translation></message>
<message><source>Port</source><translation>Port</translation></message>
<message><source>Receive errors</source><translation>Chyby příjmu</translation></message>
<message><source>Revision, serial</source><translation>Revize, sér. číslo</translation></message>
<message><source>Slave %1: %2</source><translation>Slave %1: %2</translation></message>
<message><source>Slave %1: %2, by its ESI</source><translation>Slave %1: %2, podle ESI</translation></message>
<message><source>The first port with errors of its own points at the faulty cable. Errors that are passed on arose before this slave. The counters stop at 255.</source><translation>První port s vlastními chybami ukazuje na vadný kabel. Předané chyby vznikly před tímto slavem. Čítače se zastaví na 255.</translation></message>
<message><source>Vendor, product</source><translation>Výrobce, produkt</translation></message>
<message><source>no</source><translation>ne</translation></message>
<message><source>none</source><translation>žádný</translation></message>
<message><source>port %1 of slave %2</source><translation>port %1 slavu %2</translation></message>
<message><source>this computer</source><translation>tento počítač</translation></message>
<message><source>yes</source><translation>ano</translation></message>
</context>
<context><name>SlavesPage</name>
<message><source>Choose the adapter that the first slave is plugged into, and press Scan. A scan changes no slave's state.
The simulated bus needs no hardware.</source><translation>Vyberte adaptér, do kterého je zapojen první slave, a stiskněte Prohledat. Prohledání nemění stav žádného slavu.
Simulovaná sběrnice nepotřebuje hardware.</translation></message>
<message><source>Clear counters</source><translation>Nulovat čítače</translation></message>
<message><source>Cut its power</source><translation>Vypnout napájení</translation></message>
<message><source>Neither parameters nor process data. The outputs go off.</source><translation>Ani parametry, ani procesní data. Výstupy se vypnou.</translation></message>
<message><source>No slave is known yet</source><translation>Zatím není znám žádný slave</translation></message>
<message><source>Opens the selected slave's objects, in Observe.</source><translation>Otevře objekty vybraného slavu v režimu Sledování.</translation></message>
<message><source>Parameters</source><translation>Parametry</translation></message>
<message><source>Parameters, but no process data. The outputs go off.</source><translation>Parametry, ale bez procesních dat. Výstupy se vypnou.</translation></message>
<message><source>Plug its cable in</source><translation>Zapojit kabel</translation></message>
<message><source>Pull its cable</source><translation>Vytáhnout kabel</translation></message>
<message><source>Restore its power</source><translation>Obnovit napájení</translation></message>
<message><source>Simulation: the cable into the selected slave.</source><translation>Simulace: kabel do vybraného slavu.</translation></message>
<message><source>Simulation: the supply of the selected slave.</source><translation>Simulace: napájení vybraného slavu.</translation></message>
<message><source>State of all slaves</source><translation>Stav všech slavů</translation></message>
<message><source>State of slave %1</source><translation>Stav slavu %1</translation></message>
<message><source>Take all slaves to</source><translation>Všechny slavy do</translation></message>
<message><source>Take the selected slave to</source><translation>Vybraný slave do</translation></message>
<message><source>The inputs are read. The outputs go off.</source><translation>Vstupy se čtou. Výstupy se vypnou.</translation></message>
<message><source>The outputs act. No axis is enabled by this.</source><translation>Výstupy jsou aktivní. Žádná osa se tím nezapne.</translation></message>
<message><source>The state cannot be changed</source><translation>Stav nelze změnit</translation></message>
<message><source>This computer, %1</source><translation>Tento počítač, %1</translation></message>
<message><source>This slave has no CoE objects.</source><translation>Tento slave nemá objekty CoE.</translation></message>
<message><source>Those of all ports, and the counts of frames on the Timing page.</source><translation>Čítače všech portů a počty rámců na stránce Časování.</translation></message>
<message><source>Whose state to change</source><translation>Čí stav změnit</translation></message>
</context>
<context><name>SourceFile</name>
<message><source>%1, edited</source><translation>%1, upraveno</translation></message>
<message><source>Replace</source><translation>Nahradit</translation></message>
<message><source>The text changed while the file was read. Open the file again.</source><translation>Text se během čtení souboru změnil. Otevřete soubor znovu.</translation></message>
</context>
<context><name>SourceView</name>
<message><source>Findings</source><translation>Nálezy</translation></message>
<message><source>Line %1: %2</source><translation>Řádek %1: %2</translation></message>
</context>
<context><name>SourcesDialog</name>
<message><source>%1 parameters.</source><translation>Počet parametrů: %1.</translation></message>
<message><source>&amp;Firmware</source><translation>&amp;Firmware</translation></message>
<message><source>A DCF holds CANopen objects, and this device has none.</source><translation>DCF obsahuje objekty CANopen a toto zařízení žádné nemá.</translation></message>
<message><source>A drive with the newer firmware takes a torque on the older scale for many times as much: 16 times if M-Ipeak is twice M-Inull. Choose it only if the drive's maker has confirmed it.</source><translation>Pohon s novějším firmwarem vezme moment ve starším měřítku jako mnohonásobně větší: 16krát, je-li M-Ipeak dvojnásobkem M-Inull. Zvolte to jen tehdy, pokud to výrobce pohonu potvrdil.</translation></message>
<message><source>Address map</source><translation>Mapa adres</translation></message>
<message><source>Address maps (*.csv)</source><translation>Mapy adres (*.csv)</translation></message>
<message><source>All files (*)</source><translation>Všechny soubory (*)</translation></message>
<message><source>Close</source><translation>Zavřít</translation></message>
<message><source>Device configurations (*.dcf)</source><translation>Konfigurace zařízení (*.dcf)</translation></message>
<message><source>Device descriptions (*.eds *.dcf)</source><translation>Popisy zařízení (*.eds *.dcf)</translation></message>
<message><source>Dictionary of %1</source><translation>Slovník: %1</translation></message>
<message><source>EDS or DCF</source><translation>EDS nebo DCF</translation></message>
<message><source>ESI</source><translation>ESI</translation></message>
<message><source>Export as CSV…</source><translation>Exportovat jako CSV…</translation></message>
<message><source>Export as DCF…</source><translation>Exportovat jako DCF…</translation></message>
<message><source>Export the dictionary</source><translation>Exportovat slovník</translation></message>
<message><source>Is this the older firmware?</source><translation>Je to starší firmware?</translation></message>
<message><source>It lacks the %1 that could not be read, which are listed above.</source><translation>Chybí v něm ty, které nešlo přečíst (%1); jsou uvedeny výše.</translation></message>
<message><source>Load…</source><translation>Načíst…</translation></message>
<message><source>Newer: torque 1000 = M-Inull; D-Mode 9 and 10 for torque and speed</source><translation>Novější: moment 1000 = M-Inull; D-Mode 9 a 10 pro moment a rychlost</translation></message>
<message><source>No warnings.</source><translation>Žádná varování.</translation></message>
<message><source>Older: torque 32767 = M-Ipeak; D-Mode 1 and 2 for torque and speed</source><translation>Starší: moment 32767 = M-Ipeak; D-Mode 1 a 2 pro moment a rychlost</translation></message>
<message><source>Reading the values</source><translation>Čtení hodnot</translation></message>
<message><source>Reading…</source><translation>Čtení…</translation></message>
<message><source>Register list</source><translation>Seznam registrů</translation></message>
<message><source>Register lists (*.csv)</source><translation>Seznamy registrů (*.csv)</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Save a list to fill in…</source><translation>Uložit seznam k vyplnění…</translation></message>
<message><source>Save a register list to fill in</source><translation>Uložit seznam registrů k vyplnění</translation></message>
<message><source>Saved %1</source><translation>Uloženo: %1</translation></message>
<message><source>Saved %1 with %2 values.</source><translation>Uloženo: %1, počet hodnot: %2.</translation></message>
<message><source>Slave descriptions (*.xml)</source><translation>Popisy slavů (*.xml)</translation></message>
<message><source>Tables (*.csv)</source><translation>Tabulky (*.csv)</translation></message>
<message><source>The addresses of %1 are not public, so they stay disabled until you load the drive's own list.</source><translation>Adresy některých (%1) nejsou veřejné, proto zůstanou nedostupné, dokud nenačtete vlastní seznam pohonu.</translation></message>
<message><source>Use the older scale</source><translation>Použít starší měřítko</translation></message>
<message><source>Variable list</source><translation>Seznam proměnných</translation></message>
<message><source>Variable lists (*.csv)</source><translation>Seznamy proměnných (*.csv)</translation></message>
<message><source>Warnings</source><translation>Varování</translation></message>
<message><source>none</source><translation>žádný</translation></message>
<message><source>registers</source><translation>registry</translation></message>
</context>
<context><name>SparePage</name>
<message><source>%1 of this project has the address that the spare is to take. Close one of the two, and give the other the spare's present address.</source><translation>Pohon %1 v tomto projektu má adresu, kterou má převzít náhradní pohon. Jeden z nich zavřete a druhému zadejte současnou adresu náhradního.</translation></message>
<message><source>Accept the warnings to go on.</source><translation>Chcete-li pokračovat, potvrďte varování.</translation></message>
<message><source>Chec&amp;k the spare</source><translation>Z&amp;kontrolovat náhradní</translation></message>
<message><source>Check the spare first.</source><translation>Nejprve zkontrolujte náhradní pohon.</translation></message>
<message><source>Fit the spare, with its hardware enable off. A new one answers at its factory address, which no other drive on its bus or network may have.</source><translation>Namontujte náhradní pohon s vypnutým hardwarovým povolením. Nový odpovídá na tovární adrese, kterou nesmí mít žádný jiný pohon na jeho sběrnici nebo síti.</translation></message>
<message><source>I have read the &amp;warnings, and this spare will do</source><translation>&amp;Varování mám přečtena a tento náhradní pohon vyhovuje</translation></message>
<message><source>Note</source><translation>Poznámka</translation></message>
<message><source>Obstacle</source><translation>Překážka</translation></message>
<message><source>Remove the obstacle, and check again.</source><translation>Odstraňte překážku a zkontrolujte znovu.</translation></message>
<message><source>Spare</source><translation>Náhradní pohon</translation></message>
<message><source>The spare as it was found is in %1</source><translation>Původní stav náhradního pohonu je v %1</translation></message>
<message><source>Warning</source><translation>Varování</translation></message>
</context>
<context><name>SpectrumPage</name>
<message><source>%1 samples</source><translation>%1 vzorků</translation></message>
<message><source>%1, %2 × %3 samples at %4 Hz, bins of %5 Hz.</source><translation>%1, %2 × %3 vzorků při %4 Hz, rozlišení %5 Hz.</translation></message>
<message><source>50 % overlap</source><translation>Překrytí 50 %</translation></message>
<message><source>75 % overlap</source><translation>Překrytí 75 %</translation></message>
<message><source>Amplitude density</source><translation>Amplitudová hustota</translation></message>
<message><source>Automatic</source><translation>Automaticky</translation></message>
<message><source>Averaging</source><translation>Průměrování</translation></message>
<message><source>Blackman-Harris</source><translation>Blackman-Harris</translation></message>
<message><source>Channel</source><translation>Kanál</translation></message>
<message><source>Decibels</source><translation>Decibely</translation></message>
<message><source>Flat top</source><translation>Flat top</translation></message>
<message><source>Gaps: %1, segments left out: %2.</source><translation>Mezery: %1, vynechané úseky: %2.</translation></message>
<message><source>Hamming</source><translation>Hamming</translation></message>
<message><source>Hann</source><translation>Hann</translation></message>
<message><source>Length</source><translation>Délka</translation></message>
<message><source>Level axis</source><translation>Osa úrovně</translation></message>
<message><source>Linear</source><translation>Lineární</translation></message>
<message><source>Logarithmic</source><translation>Logaritmická</translation></message>
<message><source>Logarithmic frequency</source><translation>Logaritmická frekvence</translation></message>
<message><source>Mark peaks</source><translation>Označit špičky</translation></message>
<message><source>No channel is shown.</source><translation>Není zobrazen žádný kanál.</translation></message>
<message><source>No overlap</source><translation>Bez překrytí</translation></message>
<message><source>Off: the newest segment</source><translation>Vypnuto: nejnovější úsek</translation></message>
<message><source>Peak amplitude</source><translation>Špičková amplituda</translation></message>
<message><source>Power density</source><translation>Výkonová hustota</translation></message>
<message><source>Quantity</source><translation>Veličina</translation></message>
<message><source>RMS amplitude</source><translation>Efektivní amplituda</translation></message>
<message><source>Rectangular</source><translation>Obdélníkové</translation></message>
<message><source>Resampled from uneven times: the link's Nyquist limit is %1 Hz, and %2 Hz at its slowest.</source><translation>Převzorkováno z nerovnoměrných časů: Nyquistova mez spojení je %1 Hz, v nejpomalejším místě %2 Hz.</translation></message>
<message><source>Spectrum</source><translation>Spektrum</translation></message>
<message><source>The spectrum needs %1 samples without a gap, and this range has %2. Widen the range, or choose a shorter length.</source><translation>Spektrum potřebuje %1 vzorků bez mezery a tento rozsah jich má %2. Rozšiřte rozsah, nebo zvolte kratší délku.</translation></message>
<message><source>Too few samples.</source><translation>Příliš málo vzorků.</translation></message>
<message><source>Window</source><translation>Okno</translation></message>
</context>
<context><name>StartPage</name>
<message><source>A TGA, a TGZ, or any CANopen or CoE drive. Nothing is written until you take control.</source><translation>TGA, TGZ či pohon CANopen nebo CoE. Bez převzetí řízení se nic nezapisuje.</translation></message>
<message><source>A project, a capture, a parameter file, a cam, or an EDS, DCF or ESI.</source><translation>Projekt, záznam, soubor parametrů, vačka nebo EDS, DCF či ESI.</translation></message>
<message><source>A simulated TGA, TGZ and EtherCAT bus. It needs no hardware.</source><translation>Simulovaný TGA, TGZ a sběrnice EtherCAT. Nepotřebuje hardware.</translation></message>
<message><source>CAMMING4 sectors or a GEAR point table: draw it, check it and run it. It needs no drive.</source><translation>Sektory CAMMING4 nebo tabulka bodů GEAR: nakreslete, ověřte a spusťte. Nepotřebuje pohon.</translation></message>
<message><source>Commission and tune servo drives</source><translation>Uvádění servopohonů do provozu a ladění</translation></message>
<message><source>Connect a drive</source><translation>Připojit pohon</translation></message>
<message><source>Design a cam</source><translation>Navrhnout vačku</translation></message>
<message><source>Open a file</source><translation>Otevřít soubor</translation></message>
<message><source>Prepare settings offline, and load them into a drive later.</source><translation>Připravte nastavení offline a do pohonu je nahrajte později.</translation></message>
<message><source>Recent files</source><translation>Nedávné soubory</translation></message>
<message><source>Scan an EtherCAT bus</source><translation>Prohledat sběrnici EtherCAT</translation></message>
<message><source>ServoDesk</source><translation>ServoDesk</translation></message>
<message><source>Start a blank parameter set</source><translation>Založit prázdnou sadu parametrů</translation></message>
<message><source>TGZs, other CiA 402 drives and I/O on a network adapter.</source><translation>TGZ, další pohony CiA 402 a I/O na síťovém adaptéru.</translation></message>
<message><source>Try the demo machine</source><translation>Vyzkoušet ukázkový stroj</translation></message>
<message><source>Try the motion core</source><translation>Vyzkoušet pohybové jádro</translation></message>
<message><source>Two virtual axes to move, gear and run recipes on.</source><translation>Dvě virtuální osy pro pohyby, převody a receptury.</translation></message>
</context>
<context><name>StateDiagram</name>
<message><source>A fault, in any state</source><translation>Porucha v libovolném stavu</translation></message>
<message><source>Sends controlword 0x%1.</source><translation>Odešle řídicí slovo 0x%1.</translation></message>
<message><source>State machine</source><translation>Stavový automat</translation></message>
<message><source>The drive is in another state.</source><translation>Pohon je v jiném stavu.</translation></message>
</context>
<context><name>StatePage</name>
<message><source>Controlword</source><translation>Řídicí slovo</translation></message>
<message><source>Fault: %1. %2</source><translation>Porucha: %1. %2</translation></message>
<message><source>State of axis %1</source><translation>Stav osy %1</translation></message>
<message><source>Statusword</source><translation>Stavové slovo</translation></message>
</context>
<context><name>StepForm</name>
<message><source>A new gain is on trial from the next step, and the first calm step keeps it.</source><translation>Nové zesílení se zkouší od příštího skoku a po prvním klidném skoku se ponechá.</translation></message>
<message><source>Duration</source><translation>Trvání</translation></message>
<message><source>Loop</source><translation>Smyčka</translation></message>
<message><source>Repeat while I change gains</source><translation>Opakovat, když měním zesílení</translation></message>
<message><source>Size</source><translation>Velikost</translation></message>
</context>
<context><name>StepPanel</name>
<message><source>Run step</source><translation>Spustit skok</translation></message>
<message><source>Step</source><translation>Skok</translation></message>
<message><source>The duration, ramp and limits are those of the Testing page.</source><translation>Trvání, rampa a meze se berou ze stránky Testování.</translation></message>
<message><source>Yes, run the step</source><translation>Ano, spustit skok</translation></message>
</context>
<context><name>StepsPage</name>
<message><source>A test is running.</source><translation>Probíhá test.</translation></message>
<message><source>As found</source><translation>Původní</translation></message>
<message><source>Bind…</source><translation>Přiřadit…</translation></message>
<message><source>Delete run</source><translation>Smazat měření</translation></message>
<message><source>Deletes the chosen run.</source><translation>Smaže vybrané měření.</translation></message>
<message><source>Gains</source><translation>Zesílení</translation></message>
<message><source>No gain has been changed here yet.</source><translation>Zatím zde nebylo změněno žádné zesílení.</translation></message>
<message><source>None of the present gains was kept then.</source><translation>Tehdy nebylo uchováno žádné ze současných zesílení.</translation></message>
<message><source>Run %1, simulated.</source><translation>Měření %1, simulace.</translation></message>
<message><source>Run %1.</source><translation>Měření %1.</translation></message>
<message><source>Run the step</source><translation>Spustit skok</translation></message>
<message><source>Says which parameters are this drive's gains.</source><translation>Určí, které parametry jsou zesílení tohoto pohonu.</translation></message>
<message><source>Step</source><translation>Skok</translation></message>
<message><source>Steps</source><translation>Skoky</translation></message>
<message><source>Take control to change gains.</source><translation>Chcete-li měnit zesílení, převezměte řízení.</translation></message>
<message><source>The axis rang with these gains</source><translation>S těmito zesíleními osa zakmitávala</translation></message>
<message><source>There is no contact. These are the last gains that were read.</source><translation>Není spojení. Toto jsou naposledy přečtená zesílení.</translation></message>
<message><source>This link cannot see a resonance above half its sample rate. The first step shows that rate.</source><translation>Toto spojení nezachytí rezonanci nad polovinou své vzorkovací frekvence. Tu ukáže první skok.</translation></message>
<message><source>This loop has no step yet.</source><translation>Tato smyčka zatím nemá žádný skok.</translation></message>
<message><source>This loop's gains are not known. Bind them to change them here.</source><translation>Zesílení této smyčky nejsou známa. Chcete-li je zde měnit, přiřaďte je.</translation></message>
<message><source>Use them anyway</source><translation>Přesto použít</translation></message>
<message><source>Writes the gains from before the first change or test to RAM.</source><translation>Zapíše do RAM zesílení z doby před první změnou nebo testem.</translation></message>
</context>
<context><name>StopButton</name>
<message><source>Stop</source><translation>Stop</translation></message>
<message><source>Stops every axis under control (Esc or F12). It needs a working link, and is no substitute for the machine's hardware stop.</source><translation>Zastaví každou osu pod řízením (Esc nebo F12). Vyžaduje funkční spojení a nenahrazuje hardwarové zastavení stroje.</translation></message>
</context>
<context><name>StopStrip</name>
<message><source>An axis is under control.</source><translation>Některá osa je pod řízením.</translation></message>
</context>
<context><name>StorageBar</name>
<message><source>Save to EEPROM</source><translation>Uložit do EEPROM</translation></message>
<message><source>● %1 changes are not saved to EEPROM.</source><translation>● Změny neuložené do EEPROM: %1.</translation></message>
<message><source>● 1 change is not saved to EEPROM.</source><translation>● 1 změna není uložena do EEPROM.</translation></message>
</context>
<context><name>TaskEditor</name>
<message><source>An enabled task runs at each such edge, with or without ServoDesk.</source><translation>Povolená úloha se spustí při každé takové hraně, se ServoDeskem i bez něj.</translation></message>
<message><source>Start</source><translation>Spuštění</translation></message>
<message><source>Task %1</source><translation>Úloha %1</translation></message>
</context>
<context><name>TaskStarter</name>
<message><source>Move the axis?</source><translation>Pojet osou?</translation></message>
<message><source>Start the task</source><translation>Spustit úlohu</translation></message>
<message><source>Task %1: %2</source><translation>Úloha %1: %2</translation></message>
<message><source>Yes, start the task</source><translation>Ano, spustit úlohu</translation></message>
<message><source>function not known</source><translation>funkce není známa</translation></message>
</context>
<context><name>TasksPage</name>
<message><source>Function</source><translation>Funkce</translation></message>
<message><source>Task</source><translation>Úloha</translation></message>
<message><source>Trigger</source><translation>Spoušť</translation></message>
<message><source>Value</source><translation>Hodnota</translation></message>
</context>
<context><name>TestingPage</name>
<message><source>Axis</source><translation>Osa</translation></message>
<message><source>Digital outputs</source><translation>Digitální výstupy</translation></message>
<message><source>Internal timer</source><translation>Vnitřní časovač</translation></message>
<message><source>Running</source><translation>Běží</translation></message>
<message><source>Start a task</source><translation>Spuštění úlohy</translation></message>
</context>
<context><name>TgzRows</name>
<message><source>192.168.1.200 from the factory</source><translation>z výroby 192.168.1.200</translation></message>
<message><source>IP address</source><translation>IP adresa</translation></message>
<message><source>Register list</source><translation>Seznam registrů</translation></message>
<message><source>Register lists (*.csv)</source><translation>Seznamy registrů (*.csv)</translation></message>
<message><source>Simulated TGZ</source><translation>Simulovaný TGZ</translation></message>
<message><source>Type the drive's IP address.</source><translation>Zadejte IP adresu pohonu.</translation></message>
<message><source>optional: the drive's own list</source><translation>nepovinné: vlastní seznam pohonu</translation></message>
</context>
<context><name>TimersPage</name>
<message><source>%1 %</source><translation>%1 %</translation></message>
<message><source>%1 µs</source><translation>%1 µs</translation></message>
<message><source>A program's time includes whatever interrupted it. The servo task includes Program_04 and the interpolators.</source><translation>Čas programu zahrnuje i vše, co jej přerušilo. Úloha serv zahrnuje Program_04 a interpolátory.</translation></message>
<message><source>Actual</source><translation>Skutečnost</translation></message>
<message><source>Clears the extremes, the counts and the histogram.</source><translation>Vymaže extrémy, počty a histogram.</translation></message>
<message><source>Cycle time, set</source><translation>Doba cyklu, nastavená</translation></message>
<message><source>Cycles left out</source><translation>Vynechané cykly</translation></message>
<message><source>Interpolator %1</source><translation>Interpolátor %1</translation></message>
<message><source>Jitter: cycles by wake-up delay</source><translation>Jitter: cykly podle zpoždění probuzení</translation></message>
<message><source>Maximum</source><translation>Maximum</translation></message>
<message><source>Of the cycle time</source><translation>Z doby cyklu</translation></message>
<message><source>Overruns</source><translation>Překročení cyklu</translation></message>
<message><source>PLC and interpolators</source><translation>PLC a interpolátory</translation></message>
<message><source>Period</source><translation>Perioda</translation></message>
<message><source>Period, actual</source><translation>Perioda, aktuální</translation></message>
<message><source>Period, maximum</source><translation>Perioda, maximum</translation></message>
<message><source>Period, minimum</source><translation>Perioda, minimum</translation></message>
<message><source>Reset</source><translation>Nulovat</translation></message>
<message><source>Servo task, actual</source><translation>Úloha serv, aktuální</translation></message>
<message><source>Servo task, maximum</source><translation>Úloha serv, maximum</translation></message>
<message><source>System Timers</source><translation>Časovače systému</translation></message>
<message><source>Wake-up delay, actual</source><translation>Zpoždění probuzení, aktuální</translation></message>
<message><source>Wake-up delay, maximum</source><translation>Zpoždění probuzení, maximum</translation></message>
<message><source>free</source><translation>volně</translation></message>
<message><source>off</source><translation>vyp.</translation></message>
</context>
<context><name>ToolPathView</name>
<message><source>%1 in mm</source><translation>%1 v mm</translation></message>
<message><source>Dashed lines are rapid moves. The wheel zooms, a drag pans, and a double click shows all.</source><translation>Čárkovaně jsou rychloposuvy. Kolečko přibližuje, tažení posouvá a dvojklik zobrazí vše.</translation></message>
<message><source>The path</source><translation>Dráha</translation></message>
</context>
<context><name>TopBar</name>
<message><source>Axis %1: %2</source><translation>Osa %1: %2</translation></message>
<message><source>In control</source><translation>Pod řízením</translation></message>
<message><source>Observe: read only</source><translation>Sledování: jen čtení</translation></message>
<message><source>Simulated</source><translation>Simulace</translation></message>
</context>
<context><name>TrafficModel</name>
<message><source>%1 frames were dropped here, because the log was full.</source><translation>Zde byly zahozeny rámce (%1), protože záznam byl plný.</translation></message>
<message><source>Bytes</source><translation>Bajty</translation></message>
<message><source>Direction</source><translation>Směr</translation></message>
<message><source>Meaning</source><translation>Význam</translation></message>
<message><source>Port</source><translation>Port</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>event</source><translation>událost</translation></message>
<message><source>problem</source><translation>problém</translation></message>
<message><source>received</source><translation>přijato</translation></message>
<message><source>sent</source><translation>odesláno</translation></message>
</context>
<context><name>TrafficView</name>
<message><source>CSV table (*.csv)</source><translation>Tabulka CSV (*.csv)</translation></message>
<message><source>Clear</source><translation>Vymazat</translation></message>
<message><source>Filter frames</source><translation>Filtrovat rámce</translation></message>
<message><source>Hide routine polling</source><translation>Skrýt běžné dotazování</translation></message>
<message><source>Pause</source><translation>Pozastavit</translation></message>
<message><source>Save the traffic log</source><translation>Uložit záznam komunikace</translation></message>
<message><source>Saves all frames as CSV, the hidden ones too</source><translation>Uloží všechny rámce jako CSV, i ty skryté</translation></message>
<message><source>Save…</source><translation>Uložit…</translation></message>
<message><source>The log was not saved</source><translation>Záznam nebyl uložen</translation></message>
</context>
<context><name>TrialChartText</name>
<message><source>Before</source><translation>Před</translation></message>
<message><source>Share of the step</source><translation>Podíl skoku</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>Tried</source><translation>Zkoušeno</translation></message>
</context>
<context><name>TrialPage</name>
<message><source>A test is running.</source><translation>Probíhá test.</translation></message>
<message><source>Brings a running test to rest, without latching Stop.</source><translation>Zastaví probíhající test, aniž by Stop zůstal držet.</translation></message>
<message><source>End</source><translation>Ukončit</translation></message>
<message><source>Is a hardware stop within reach?</source><translation>Máte na dosah hardwarové zastavení?</translation></message>
<message><source>Last attempt: %1</source><translation>Poslední pokus: %1</translation></message>
<message><source>Sets 0x6060 for now. Your own mode comes back with "Put back".</source><translation>Dočasně nastaví 0x6060. Váš vlastní režim obnoví tlačítko „Vrátit“.</translation></message>
<message><source>The drive is in %1. Choose "%2" first.</source><translation>Pohon je v režimu %1. Nejprve zvolte „%2“.</translation></message>
<message><source>The drive is in this mode.</source><translation>Pohon je v tomto režimu.</translation></message>
<message><source>Use %1</source><translation>Použít %1</translation></message>
<message><source>Yes, run the test</source><translation>Ano, spustit test</translation></message>
</context>
<context><name>TrialsCard</name>
<message><source>Changes</source><translation>Změny</translation></message>
<message><source>New gains go on trial in RAM, and are kept only if a measurement proves them.</source><translation>Nová zesílení se zkoušejí v RAM a ponechají se, jen když je měření ověří.</translation></message>
<message><source>Outcome</source><translation>Výsledek</translation></message>
<message><source>Result of the trial</source><translation>Výsledek zkoušky</translation></message>
<message><source>Roll back…</source><translation>Vrátit zpět…</translation></message>
<message><source>The drive has these gains.</source><translation>Pohon tato zesílení má.</translation></message>
<message><source>There is no measurement to show for this trial.</source><translation>K této zkoušce není žádné měření k zobrazení.</translation></message>
<message><source>There is no trial.</source><translation>Není žádná zkouška.</translation></message>
<message><source>These gains were not proved.</source><translation>Tato zesílení nebyla ověřena.</translation></message>
<message><source>Time</source><translation>Čas</translation></message>
<message><source>Trials</source><translation>Zkoušky</translation></message>
<message><source>Use its gains…</source><translation>Použít její zesílení…</translation></message>
<message><source>Write</source><translation>Zapsat</translation></message>
<message><source>Write these gains to RAM?</source><translation>Zapsat tato zesílení do RAM?</translation></message>
<message><source>Writes the gains from before the chosen trial to RAM.</source><translation>Zapíše do RAM zesílení z doby před vybranou zkouškou.</translation></message>
<message><source>Writes the gains that the chosen trial has proved to RAM.</source><translation>Zapíše do RAM zesílení, která vybraná zkouška ověřila.</translation></message>
<message><source>kept</source><translation>ponecháno</translation></message>
<message><source>none</source><translation>žádné</translation></message>
<message><source>not kept</source><translation>neponecháno</translation></message>
</context>
<context><name>TriggerDialog</name>
<message><source>% of the record lie before the trigger</source><translation>% záznamu leží před spouští</translation></message>
<message><source>&amp;Add a condition</source><translation>&amp;Přidat podmínku</translation></message>
<message><source>&amp;Hold-off</source><translation>&amp;Blokování</translation></message>
<message><source>&amp;Mode</source><translation>&amp;Režim</translation></message>
<message><source>&amp;Pre-trigger</source><translation>Před&amp;stih</translation></message>
<message><source>All of them (AND)</source><translation>Všechny (AND)</translation></message>
<message><source>Any of them (OR)</source><translation>Kterákoli (OR)</translation></message>
<message><source>Apply</source><translation>Použít</translation></message>
<message><source>Combination</source><translation>Kombinace</translation></message>
<message><source>Record &amp;length</source><translation>&amp;Délka záznamu</translation></message>
<message><source>Trigger</source><translation>Spoušť</translation></message>
<message><source>s</source><translation>s</translation></message>
<message><source>s at least from one trigger to the next</source><translation>s nejméně mezi dvěma spuštěními</translation></message>
</context>
<context><name>TriggerRow</name>
<message><source>Another signal or bit…</source><translation>Jiný signál nebo bit…</translation></message>
<message><source>Any drive</source><translation>Kterýkoli pohon</translation></message>
<message><source>Choose a signal</source><translation>Vyberte signál</translation></message>
<message><source>Condition</source><translation>Podmínka</translation></message>
<message><source>Hysteresis</source><translation>Hystereze</translation></message>
<message><source>Kind</source><translation>Druh</translation></message>
<message><source>Level</source><translation>Úroveň</translation></message>
<message><source>Lower edge</source><translation>Dolní mez</translation></message>
<message><source>Remove</source><translation>Odebrat</translation></message>
<message><source>Remove this condition</source><translation>Odebrat tuto podmínku</translation></message>
<message><source>Signal</source><translation>Signál</translation></message>
<message><source>Upper edge</source><translation>Horní mez</translation></message>
<message><source>to</source><translation>až</translation></message>
<message><source>with hysteresis</source><translation>s hysterezí</translation></message>
</context>
<context><name>TunerView</name>
<message><source>%1 on %2</source><translation>%1 (%2)</translation></message>
<message><source>%1 will move</source><translation>Osa %1 se bude pohybovat</translation></message>
<message><source>A repeating step goes on until you press End on this axis's Tuning page, or Stop.</source><translation>Opakovaný skok pokračuje, dokud nestisknete Ukončit na stránce Ladění této osy, nebo Stop.</translation></message>
<message><source>A test is still running.</source><translation>Stále probíhá test.</translation></message>
<message><source>Changes are in RAM only</source><translation>Změny jsou jen v RAM</translation></message>
<message><source>It is within reach: start</source><translation>Je na dosah: spustit</translation></message>
<message><source>Its test goes on. End it on this axis's Tuning page, or with Stop.</source><translation>Její test pokračuje. Ukončete jej na stránce Ladění této osy, nebo tlačítkem Stop.</translation></message>
<message><source>Save to EEPROM</source><translation>Uložit do EEPROM</translation></message>
<message><source>Saved to EEPROM.</source><translation>Uloženo do EEPROM.</translation></message>
<message><source>Saving to EEPROM…</source><translation>Ukládání do EEPROM…</translation></message>
<message><source>Start</source><translation>Spustit</translation></message>
<message><source>Start only if a hardware stop is within reach.</source><translation>Spusťte jen tehdy, máte-li na dosah hardwarové zastavení.</translation></message>
<message><source>Stores all settings of the drive, so that they outlast switching off.</source><translation>Uloží všechna nastavení pohonu, aby přetrvala vypnutí napájení.</translation></message>
<message><source>The drive has these gains already.</source><translation>Pohon už tato zesílení má.</translation></message>
<message><source>The plan has changed, so nothing was started.</source><translation>Plán se změnil, proto nebylo nic spuštěno.</translation></message>
<message><source>Written to RAM: %1.</source><translation>Zapsáno do RAM: %1.</translation></message>
</context>
<context><name>TuningFigureText</name>
<message><source>10 to 90 %</source><translation>10 až 90 %</translation></message>
<message><source>Anti-resonance</source><translation>Antirezonance</translation></message>
<message><source>Band</source><translation>Pásmo</translation></message>
<message><source>Bandwidth</source><translation>Šířka pásma</translation></message>
<message><source>Bus delay</source><translation>Zpožd. sběrnice</translation></message>
<message><source>Coherent lines</source><translation>Koherentní čáry</translation></message>
<message><source>Friction</source><translation>Tření</translation></message>
<message><source>Gain margin</source><translation>Ampl. bezp.</translation></message>
<message><source>Gain margin, down</source><translation>Ampl. bezp. dolů</translation></message>
<message><source>Gain scale</source><translation>Měřítko zesílení</translation></message>
<message><source>Inertia</source><translation>Setrvačnost</translation></message>
<message><source>Least gain margin</source><translation>Min. ampl. bezp.</translation></message>
<message><source>Least phase margin</source><translation>Min. fázová bezp.</translation></message>
<message><source>Loop delay</source><translation>Zpožd. smyčky</translation></message>
<message><source>Overshoot</source><translation>Překmit</translation></message>
<message><source>Peak Ms</source><translation>Špička Ms</translation></message>
<message><source>Phase margin</source><translation>Fázová bezp.</translation></message>
<message><source>Resonance</source><translation>Rezonance</translation></message>
<message><source>Rise time</source><translation>Doba náběhu</translation></message>
<message><source>Run %1</source><translation>Měření %1</translation></message>
<message><source>Settling time</source><translation>Doba ustálení</translation></message>
<message><source>Stability</source><translation>Stabilita</translation></message>
<message><source>Steady load</source><translation>Stálá zátěž</translation></message>
<message><source>above the band</source><translation>nad pásmem</translation></message>
<message><source>at %1</source><translation>při %1</translation></message>
<message><source>at %1 peak</source><translation>při špičce %1</translation></message>
<message><source>at the test's speed</source><translation>při rychlosti testu</translation></message>
<message><source>damping %1</source><translation>tlumení %1</translation></message>
<message><source>from %1</source><translation>od %1</translation></message>
<message><source>in the band</source><translation>v pásmu</translation></message>
<message><source>needs the torque constant</source><translation>chybí momentová konstanta</translation></message>
<message><source>none</source><translation>žádná</translation></message>
<message><source>not in the loop</source><translation>mimo smyčku</translation></message>
<message><source>of the stated one</source><translation>z udávaného</translation></message>
<message><source>the shaft kept reversing</source><translation>hřídel stále měnil směr</translation></message>
<message><source>unstable</source><translation>nestabilní</translation></message>
<message><source>with current lag</source><translation>vč. proud. sm.</translation></message>
<message><source>within 2 %</source><translation>v pásmu 2 %</translation></message>
</context>
<context><name>TuningPage</name>
<message><source>A test is still running.</source><translation>Stále probíhá test.</translation></message>
<message><source>The last good gains are not back in the drive yet.</source><translation>Poslední dobrá zesílení ještě nejsou zpět v pohonu.</translation></message>
</context>
<context><name>TuningWorkspace</name>
<message><source>It cannot be opened</source><translation>Nelze otevřít</translation></message>
<message><source>Nothing to tune</source><translation>Není co ladit</translation></message>
<message><source>One more connection is needed</source><translation>Je potřeba ještě jedno připojení</translation></message>
<message><source>Open it in Observe</source><translation>Otevřít v režimu Sledování</translation></message>
</context>
<context><name>UnitsPage</name>
<message><source>By CiA 402, 1 % of the rated torque is %1 torque units.</source><translation>Podle CiA 402 je 1 % jmenovitého momentu v jednotkách momentu %1.</translation></message>
<message><source>By this setting, 1 A is %1 torque units.</source><translation>Podle tohoto nastavení je 1 A v jednotkách momentu %1.</translation></message>
<message><source>By your word, 1 rpm is %1 speed units.</source><translation>Podle vašeho údaje je 1 rpm v jednotkách rychlosti %1.</translation></message>
<message><source>Disable both axes first.</source><translation>Nejprve vypněte obě osy.</translation></message>
<message><source>Divisor</source><translation>Dělitel</translation></message>
<message><source>Encoder increments</source><translation>Inkrementy enkodéru</translation></message>
<message><source>Enter takes it, until the drive is closed. Nothing is written to the drive.</source><translation>Enter hodnotu převezme až do zavření pohonu. Do pohonu se nic nezapisuje.</translation></message>
<message><source>Firmware</source><translation>Firmware</translation></message>
<message><source>If it is the newer one, a torque test gives many times the current that you enter: about 16 times where M-Ipeak is twice M-Inull.</source><translation>Je-li to novější, dá momentový test mnohonásobek zadaného proudu: asi 16násobek, když je M-Ipeak dvojnásobkem M-Inull.</translation></message>
<message><source>In motor turns</source><translation>Na otáčky motoru</translation></message>
<message><source>Is the firmware surely the older one?</source><translation>Je firmware určitě ten starší?</translation></message>
<message><source>It is older</source><translation>Je starší</translation></message>
<message><source>Newer (safe side)</source><translation>Novější (bezpečný)</translation></message>
<message><source>Not given</source><translation>Nezadáno</translation></message>
<message><source>Numerator</source><translation>Čitatel</translation></message>
<message><source>Older</source><translation>Starší</translation></message>
<message><source>On this simulator, 1 rpm is %1 speed units.</source><translation>V tomto simulátoru je 1 rpm v jednotkách rychlosti %1.</translation></message>
<message><source>One turn is %1 position units.</source><translation>Jednotek polohy na otáčku: %1.</translation></message>
<message><source>Position units/s</source><translation>Jednotky polohy/s</translation></message>
<message><source>Position, %1</source><translation>Poloha, %1</translation></message>
<message><source>Ramps are taken as this unit a second. It holds until the drive is closed.</source><translation>Rampy se berou v této jednotce za sekundu. Platí do zavření pohonu.</translation></message>
<message><source>Speed, %1</source><translation>Rychlost, %1</translation></message>
<message><source>The drive does not tell which it has.
Newer: 1000 in 0x6071 is M-Inull. PT and CST need D-Mode 9, and CSV needs 10.
Older: 32767 is M-Ipeak. PT and CST need D-Mode 1, and CSV needs 2.</source><translation>Pohon neuvádí, který má.
Novější: 1000 v 0x6071 je M-Inull. PT a CST vyžadují D-Mode 9, CSV vyžaduje 10.
Starší: 32767 je M-Ipeak. PT a CST vyžadují D-Mode 1, CSV vyžaduje 2.</translation></message>
<message><source>The drive has no %1.</source><translation>Pohon nemá %1.</translation></message>
<message><source>The drive multiplies a position on the bus by numerator / divisor. The result is in its own increments, 2³² to a turn.</source><translation>Pohon násobí polohu ze sběrnice poměrem čitatel / dělitel. Výsledek je v jeho vlastních inkrementech, 2³² na otáčku.</translation></message>
<message><source>The drive multiplies a speed on the bus by numerator / divisor. The unit of the result is not published.</source><translation>Pohon násobí rychlost ze sběrnice poměrem čitatel / dělitel. Jednotka výsledku není zveřejněna.</translation></message>
<message><source>The motor's currents are not set.</source><translation>Proudy motoru nejsou nastaveny.</translation></message>
<message><source>The unit is not known, so speeds and ramps are entered in the drive's own.</source><translation>Jednotka není známa, proto se rychlosti a rampy zadávají v jednotkách pohonu.</translation></message>
<message><source>The units of a turn are not known, so positions are entered in the drive's own.</source><translation>Počet jednotek na otáčku není znám, proto se polohy zadávají v jednotkách pohonu.</translation></message>
<message><source>This is the encoder's resolution. It gives the unit of positions unless 0x6091, 0x6092 or 0x6093 scales them further.</source><translation>Toto je rozlišení enkodéru. Určuje jednotku poloh, pokud je dále nepřepočítává 0x6091, 0x6092 nebo 0x6093.</translation></message>
<message><source>Torque</source><translation>Moment</translation></message>
<message><source>Torque and firmware</source><translation>Moment a firmware</translation></message>
<message><source>Unit, if you know it</source><translation>Jednotka, pokud ji znáte</translation></message>
<message><source>Units a turn, by its manual</source><translation>Jednotek na otáčku dle manuálu</translation></message>
<message><source>Where a drive has it, it turns speeds on the bus into the encoder's. Only the manual tells their unit.</source><translation>Pokud jej pohon má, převádí rychlosti ze sběrnice na rychlosti enkodéru. Jejich jednotku uvádí jen manuál.</translation></message>
<message><source>as the drive tells</source><translation>podle údaje pohonu</translation></message>
<message><source>rpm</source><translation>rpm</translation></message>
</context>
<context><name>ValueCells</name>
<message><source>%1 (for now)</source><translation>%1 (dočasně)</translation></message>
<message><source>%1 (stale)</source><translation>%1 (neaktuální)</translation></message>
<message><source>A description is only shown. Connect the drive to change its values.</source><translation>Popis se pouze zobrazuje. Chcete-li měnit hodnoty, připojte pohon.</translation></message>
<message><source>A set-point can start motion, so it is edited here only while the power stage is off.</source><translation>Žádaná hodnota může spustit pohyb, proto ji zde lze upravit jen při vypnutém výkonovém stupni.</translation></message>
<message><source>Changed in RAM, and not saved to EEPROM since.</source><translation>Změněno v RAM a od té doby neuloženo do EEPROM.</translation></message>
<message><source>Commands can start motion, so they are sent from the toolbar and the drive's own workspace only.</source><translation>Povely mohou spustit pohyb, proto se posílají jen z panelu nástrojů a z vlastního pracovního prostoru pohonu.</translation></message>
<message><source>Known only after a save to EEPROM or a read from it.</source><translation>Známo až po uložení do EEPROM nebo načtení z ní.</translation></message>
<message><source>RAM holds %1.</source><translation>V RAM je %1.</translation></message>
<message><source>Set-points and commands can start motion, so they are sent from the toolbar and the Testing page only.</source><translation>Žádané hodnoty a povely mohou spustit pohyb, proto se posílají jen z panelu nástrojů a ze stránky Testování.</translation></message>
<message><source>Stop or a test has replaced your own value, %1.</source><translation>Stop nebo test nahradil vaši vlastní hodnotu %1.</translation></message>
<message><source>The address of %1 is not public. Load the drive's own register list, which its maker supplies, under Dictionary.</source><translation>Adresa parametru %1 není veřejná. V dialogu Slovník načtěte vlastní seznam registrů pohonu, který dodává jeho výrobce.</translation></message>
<message><source>The file gives this value in another unit.</source><translation>Soubor udává tuto hodnotu v jiné jednotce.</translation></message>
<message><source>The file has no value for this setting.</source><translation>Soubor pro toto nastavení nemá hodnotu.</translation></message>
<message><source>The last value that could be read.</source><translation>Poslední hodnota, kterou šlo přečíst.</translation></message>
<message><source>absent</source><translation>chybí</translation></message>
<message><source>command</source><translation>povel</translation></message>
<message><source>no address</source><translation>bez adresy</translation></message>
<message><source>not saved</source><translation>neuloženo</translation></message>
<message><source>write-only</source><translation>jen zápis</translation></message>
</context>
<context><name>ValueFormat</name>
<message><source>"%1" could be hex or decimal. Write 0x%1, or switch Hex off.</source><translation>„%1“ může být šestnáctkově i desítkově. Napište 0x%1, nebo vypněte Hex.</translation></message>
<message><source>%1 choices</source><translation>Voleb: %1</translation></message>
</context>
<context><name>WindingForm</name>
<message><source>%1 The integral time should be near L/R, which is %2 ms.</source><translation>%1 Integrační čas by měl být blízko L/R, tedy %2 ms.</translation></message>
<message><source>Both between two terminals, as data sheets give them.</source><translation>Obojí mezi dvěma svorkami, jak uvádějí katalogové listy.</translation></message>
<message><source>Calculate</source><translation>Vypočítat</translation></message>
<message><source>Calculate them first.</source><translation>Nejprve je vypočítejte.</translation></message>
<message><source>Inductance</source><translation>Indukčnost</translation></message>
<message><source>Prove them with a current step.</source><translation>Ověřte je skokem proudu.</translation></message>
<message><source>Resistance</source><translation>Odpor</translation></message>
<message><source>Start with: %1.
Until now: %2.
%3</source><translation>Začněte s: %1.
Dosud: %2.
%3</translation></message>
<message><source>Starting values for the current loop</source><translation>Počáteční hodnoty proudové smyčky</translation></message>
<message><source>The current loop gets slower, so the axis may oscillate on its present speed gains. Lower those first.</source><translation>Proudová smyčka se zpomalí, takže osa může se současnými zesíleními rychlosti kmitat. Nejprve je snižte.</translation></message>
<message><source>Write to RAM</source><translation>Zapsat do RAM</translation></message>
</context>
<context><name>WizardDialog</name>
<message><source>%1/s</source><translation>%1/s</translation></message>
<message><source>All of it can be edited afterwards.</source><translation>Vše lze později upravit.</translation></message>
<message><source>Cancel</source><translation>Zrušit</translation></message>
<message><source>Create the cam</source><translation>Vytvořit vačku</translation></message>
<message><source>Machine</source><translation>Stroj</translation></message>
<message><source>Preview</source><translation>Náhled</translation></message>
<message><source>Row %1: %2</source><translation>Řádek %1: %2</translation></message>
<message><source>These numbers give no cam.</source><translation>Z těchto čísel vačka nevznikne.</translation></message>
<message><source>ms</source><translation>ms</translation></message>
</context>
<context><name>WordCard</name>
<message><source>The maker's own</source><translation>Specifický pro výrobce</translation></message>
</context>
<context><name>XyPage</name>
<message><source>%1 points, at the times of the faster channel.</source><translation>Počet bodů: %1, v časech rychlejšího kanálu.</translation></message>
<message><source>%1 points.</source><translation>Počet bodů: %1.</translation></message>
<message><source>Equal scales</source><translation>Stejná měřítka</translation></message>
<message><source>Left out in gaps: %1.</source><translation>Vynecháno v mezerách: %1.</translation></message>
<message><source>No channel is shown.</source><translation>Není zobrazen žádný kanál.</translation></message>
<message><source>The two channels have no samples together in this range.</source><translation>Oba kanály nemají v tomto rozsahu společné vzorky.</translation></message>
<message><source>X: across</source><translation>X: vodorovně</translation></message>
<message><source>XY plot</source><translation>Graf XY</translation></message>
<message><source>Y: upwards</source><translation>Y: svisle</translation></message>
</context>
</TS>
