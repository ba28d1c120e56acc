note:
  bearing-webs: "Seules comptent les âmes qui atteignent l’appui, la section étant posée comme elle est dessinée. Une charge concentrée sur le dessus exige sa propre vérification, pour les âmes qu’elle touche : {names}."
  sheet-side-laps: "Les recouvrements latéraux de chaque tôle doivent être emboîtés et fixés aux tôles voisines, et les bords extérieurs de l’ensemble appuyés : {names}."
  bends-sideways: "Ces sections fléchissent latéralement entre leurs appuis latéraux, et les valeurs en tiennent compte. Calculez les entretoises et les appuis pour les efforts latéraux (C2.2.1) : {names}."
  ceilings: Portées simples sous la charge permanente spécifiée, avec une flèche limite de L/{limit}. La semelle supérieure est libre, avec Cb = {cb}.
  ceilings-boarded: Portées sous la charge permanente spécifiée, dans le sens le plus faible, avec une flèche limite de L/{limit}. Seul un oméga est entièrement retenu par le panneau. Les portées continues sont égales et toutes chargées.
  ceilings-bare: Portées sous la charge permanente spécifiée, avec une flèche limite de L/{limit}. Les portées continues sont égales et toutes chargées. Celles-ci, et tous les profilés oméga, prennent le sens le plus faible.
  ceilings-whole-run: Le déversement d’une solive dont une semelle est libre porte sur toute sa longueur, la charge étant au centre de cisaillement. Le gradient du moment est ainsi entièrement pris en compte, à la place d’un coefficient Cb.
  ceilings-by-bays: "Ces éléments sont plutôt vérifiés d’un appui latéral à l’autre, avec un Cb d’au plus {cb} en travée, et celui du gradient du moment près d’un appui intérieur : {names}."
  ceilings-continuous: Les travées continues sont égales et toutes chargées. Celles-ci, et tous les profilés oméga, prennent le sens le plus faible, avec Cb = 1 en travée. Près d’un appui intérieur, Cb est celui du gradient du moment.
  ceilings-unsymmetric: Une section qui diffère une fois inversée prend Cb = 1.
brief:
  bends-sideways: entretoises calculées pour les efforts latéraux
  bearing-webs: seules comptent les âmes qui atteignent l’appui
  sheet-side-laps: recouvrements latéraux fixés
reason:
  no web bears: la section reposerait sur une nervure, et non sur ses âmes
state:
  sideways bending: flexion déviée
sheet:
  sideways: Flexion latérale, qu’aucune tôle n’empêche
